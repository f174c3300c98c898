import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** Loses the next request that holds `marker`, or the answer to it. */
type Loss = { marker: string; of: "request" | "answer"; by: "silence" | "hanging up" };

export type Tap = AsyncDisposable & {
  url: string;
  /** What each connection has sent, oldest first. */
  sent: string[];
  lose(loss: Loss): void;
};

/** A relay between Regain and the test's slapd. It records requests, and can fail at a chosen one. */
export async function tapLdap(port: number): Promise<Tap> {
  const sent: string[] = [];
  const sockets: Socket[] = [];
  let planned: Loss | undefined;

  const tap = createServer((near) => {
    const [line, far] = [sent.push("") - 1, connect(port, "127.0.0.1")];
    let loss: Loss | undefined;
    const breakLine = (): unknown => loss?.by === "hanging up" && near.destroy();
    for (const socket of [near, far]) {
      sockets.push(socket.setNoDelay());
      socket.on("error", () => {}).on("close", () => (socket === near ? far : near).destroy());
    }
    near.on("data", (bytes) => {
      sent[line] += bytes.toString("latin1");
      if (planned && bytes.includes(planned.marker)) [loss, planned] = [planned, undefined];
      if (loss?.of === "request") breakLine();
      else far.write(bytes);
    });
    far.on("data", (bytes) => (loss ? breakLine() : near.write(bytes)));
  });
  await once(tap.listen(0, "127.0.0.1"), "listening");

  return {
    url: `ldap://127.0.0.1:${(tap.address() as AddressInfo).port}`,
    sent,
    lose(loss) {
      planned = loss;
    },
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy();
      await once(tap.close(), "close");
    },
  };
}
