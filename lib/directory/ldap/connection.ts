import { connect, type Socket } from "node:net";
import { connect as connectSecurely } from "node:tls";
import { Client } from "ldapts";
import { readDomainName } from "./domain";
import type { Endpoint } from "./endpoint";

export type Connection = {
  client: Client;
  /** Connects, starts TLS if needed, and binds as Regain. */
  open(): Promise<void>;
  isOpen(): boolean;
  close(): void;
};

/**
 * When a connection drops, ldapts silently opens another, with neither StartTLS nor a bind. So each client
 * gets one socket, and fails once that is gone.
 */
export function createConnection(endpoint: Endpoint): Connection {
  const { url, security, tls } = endpoint;
  let socket: Socket | undefined;
  let isUsedUp = false;

  function onlyOnce<Dial extends (...args: never[]) => Socket>(dial: Dial): Dial {
    return ((...args) => {
      if (isUsedUp) throw new Error("The connection to the LDAP server was lost");
      isUsedUp = true;
      socket = dial(...args).setNoDelay();
      return socket;
    }) as Dial;
  }

  const client = new Client(
    security === "ldaps"
      ? { url, tlsOptions: tls, createSecureConnection: onlyOnce(connectSecurely) }
      : { url, createConnection: onlyOnce(connect) },
  );
  return {
    client,
    async open() {
      // A copy, because ldapts writes the socket into it.
      if (security === "StartTLS") await client.startTLS({ ...tls });
      await bindAsRegain(client, endpoint);
    },
    isOpen: () => socket?.readyState === "open",
    close() {
      isUsedUp = true;
      socket?.destroy();
    },
  };
}

export async function bindAsRegain(client: Client, { bindDn, secret }: Endpoint): Promise<void> {
  // Active Directory also takes name@domain and DOMAIN\name, but would read a bare name as a display name.
  const isBare = !/[=@\\]/.test(bindDn);
  await client.bind(isBare ? `${bindDn}@${await readDomainName(client)}` : bindDn, secret);
}
