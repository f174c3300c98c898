import { EventEmitter, once } from "node:events";
import { type ResendStandIn, startResend } from "@/e2e/stand-ins/resend";

type Arrival = { code: string; at: number };

export type Mailbox = ResendStandIn & { waitForCode(address: string): Promise<Arrival> };

/** The stand-in for Resend, with a way to wait for a code that does not poll. */
export async function openMailbox(): Promise<Mailbox> {
  const arrived = new Map<string, Arrival>();
  const arrivals = new EventEmitter();
  const resend = await startResend({
    onAccept({ to, text }) {
      const code = /^([0-9A-Z]{4}-[0-9A-Z]{4}|\d{6})$/m.exec(text)?.[0];
      if (!code) return;
      arrived.set(to, { code, at: performance.now() });
      arrivals.emit(to);
    },
  });
  return {
    ...resend,
    async waitForCode(address) {
      if (!arrived.has(address)) await once(arrivals, address, { signal: AbortSignal.timeout(60_000) });
      const arrival = arrived.get(address) as Arrival;
      arrived.delete(address);
      return arrival;
    },
  };
}
