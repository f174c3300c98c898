import type { Client } from "ldapts";
import pLimit from "p-limit";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import { type Connection, createConnection } from "./connection";
import type { Endpoint } from "./endpoint";

export type Pool = {
  /** Lends a client that is bound as Regain. One time-out covers the wait, the connection and the work. */
  use<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  close(): void;
};

/** Firewalls silently drop idle connections, so the pool closes them first. */
const idleSeconds = 30;

export function createPool(endpoint: Endpoint, { connections, timeoutSeconds }: LdapSettings): Pool {
  const limit = pLimit(connections);
  const idle = new Map<Connection, NodeJS.Timeout>();
  let isClosed = false;

  function takeIdle(): Connection | undefined {
    for (const [connection, timer] of idle) {
      clearTimeout(timer);
      idle.delete(connection);
      if (connection.isOpen()) return connection;
      connection.close();
    }
  }

  function putBack(connection: Connection): void {
    if (isClosed) connection.close();
    else idle.set(connection, setTimeout(connection.close, idleSeconds * 1000).unref());
  }

  return {
    use(work) {
      const deadline = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
      // Those ahead in the queue have earlier deadlines, so the wait needs no timer of its own.
      return limit(async () => {
        deadline.throwIfAborted();
        const used = takeIdle();
        const connection = used ?? createConnection(endpoint);
        try {
          if (!used) await before(deadline, connection.open());
          const result = await before(deadline, work(connection.client));
          putBack(connection);
          return result;
        } catch (fault) {
          connection.close();
          throw fault;
        }
      });
    },
    close() {
      isClosed = true;
      for (let connection = takeIdle(); connection; connection = takeIdle()) connection.close();
    },
  };
}

function before<Result>(deadline: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(deadline.reason);
    deadline.addEventListener("abort", giveUp);
    work.then(resolve, reject).finally(() => deadline.removeEventListener("abort", giveUp));
  });
}
