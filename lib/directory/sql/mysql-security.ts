import { connect, isIP, type Socket } from "node:net";
import mysql, { type ConnectionOptions, type SslOptions } from "mysql2";
import { isLoopback } from "@/lib/base/config/values";

// mysql2 exports this class, but its types leave it out.
const { ConnectionConfig: Config } = mysql as unknown as {
  ConnectionConfig: new (
    uri: string,
  ) => { host: string; port: number; socketPath?: string; ssl: SslOptions | false };
};

/** The options that protect the login, beyond those that the URL gives. */
export function securityOptionsOf(uri: string): ConnectionOptions {
  const { host, port, socketPath, ssl } = new Config(uri);
  if (socketPath) return {};
  if (!ssl) {
    // MySQL 8's default login encrypts the password with a key that it fetches from the server. Anyone on
    // the way could swap that key, but on loopback there is no one on the way.
    const url = new URL(uri);
    return isLoopback(url) && !url.searchParams.has("allowPublicKeyRetrieval")
      ? { allowPublicKeyRetrieval: true }
      : {};
  }
  return {
    // Left to itself, mysql2 accepts a trusted certificate whichever host it is for.
    ssl: { verifyIdentity: true, ...ssl },
    ...(isIP(host) ? { stream: () => connectToAddress(host, port) } : {}),
  };
}

/**
 * mysql2 does not tell Node which IP address it meant to reach, so Node would check the certificate
 * against "localhost". Node also looks for the name in the socket's `_host`.
 */
function connectToAddress(host: string, port: number): Socket {
  return Object.assign(connect({ host, port, noDelay: true, keepAlive: true }), { _host: host });
}

const advice: [pattern: RegExp, advice: string][] = [
  [
    /PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED/,
    "this login (caching_sha2_password, the default of MySQL 8) needs TLS. " +
      'Add ?ssl={"rejectUnauthorized":true} to DIRECTORY_URL, or give the server\'s key as ?serverPublicKey=',
  ],
  [
    /does not match certificate/,
    "the server's certificate is for another host. In DIRECTORY_URL, use a name that it has",
  ],
];

/** mysql2's own words name options of its API, where an operator has only the URL. */
export function explainRefusal(fault: NodeJS.ErrnoException): never {
  const message = advice.find(([pattern]) => pattern.test(`${fault.code} ${fault.message}`))?.[1];
  throw message ? Object.assign(new Error(message), { code: fault.code }) : fault;
}
