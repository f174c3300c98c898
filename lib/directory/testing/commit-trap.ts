import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A commit that is being held back: `deliver` lets it reach the server, and `drop` hangs up instead. */
type Caught = { deliver(): Promise<void>; drop(): void };

export type CommitTrap = AsyncDisposable & {
  url: string;
  /** Holds back the next commit. Its sender never gets a reply. */
  catchNext(): Promise<Caught>;
};

/** For tests: a relay to a Postgres or MariaDB that can lose a commit, or the reply to it. */
export async function startCommitTrap(serverUrl: string): Promise<CommitTrap> {
  const target = new URL(serverUrl);
  const sockets = new Set<Socket>();
  let onCommit: ((caught: Caught) => void) | undefined;

  const relay = createServer((near) => {
    const far = connect(Number(target.port), target.hostname);
    for (const socket of [near, far]) sockets.add(socket.setNoDelay().on("error", () => {}));
    const drop = (): void => void far.destroy();
    far.pipe(near);
    near.on("close", drop).on("data", function forward(bytes) {
      if (!onCommit || !/\bcommit\b/i.test(bytes.toString("latin1"))) return void far.write(bytes);
      near.off("close", drop).off("data", forward);
      far.unpipe(near);
      async function deliver(): Promise<void> {
        far.write(bytes);
        await once(far.resume(), "data");
        drop();
      }
      onCommit({ deliver, drop });
      onCommit = undefined;
    });
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");

  return {
    url: Object.assign(new URL(target), { port: (relay.address() as AddressInfo).port }).href,
    catchNext: () =>
      new Promise((resolve) => {
        onCommit = resolve;
      }),
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy();
      await once(relay.close(), "close");
    },
  };
}
