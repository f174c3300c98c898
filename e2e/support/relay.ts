import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export type Relay = AsyncDisposable & {
  url: string;
  /** What has passed so far, in each direction. */
  bytes: { toServer: number; fromServer: number };
  cut(): void;
  mend(): void;
};

/** Stands in front of a server of the test's own, to count its bytes or to take it away. */
export async function startRelay(serverUrl: string): Promise<Relay> {
  const target = new URL(serverUrl);
  const sockets = new Set<Socket>();
  const bytes = { toServer: 0, fromServer: 0 };
  let isCut = false;

  const relay = createServer((near) => {
    if (isCut) return void near.resetAndDestroy();
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to, direction] of [
      [near, far, "toServer"],
      [far, near, "fromServer"],
    ] as const) {
      sockets.add(from.setNoDelay());
      from
        .on("data", ({ length }) => {
          bytes[direction] += length;
        })
        .on("error", () => to.destroy())
        .on("close", () => sockets.delete(from))
        .pipe(to);
    }
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");

  function cut(): void {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  return {
    url: Object.assign(new URL(serverUrl), { port: (relay.address() as AddressInfo).port }).href,
    bytes,
    cut,
    mend() {
      isCut = false;
    },
    async [Symbol.asyncDispose]() {
      cut();
      await once(relay.close(), "close");
    },
  };
}
