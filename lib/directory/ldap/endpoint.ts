import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import { type Environment, findUnset } from "@/lib/base/config/environment";
import { SetupError } from "@/lib/base/config/setup-error";
import { isLoopback } from "@/lib/base/config/values";

export type Endpoint = {
  url: string;
  security: "ldaps" | "StartTLS" | "plain";
  tls: ConnectionOptions;
  bindDn: string;
  secret: string;
};

export function readEndpoint(
  { DIRECTORY_URL = "", DIRECTORY_SECRET = "" }: Environment,
  { bindDn, caFile }: LdapSettings,
): Endpoint {
  const problems = findUnset({ DIRECTORY_URL, DIRECTORY_SECRET }, "DIRECTORY_URL", "DIRECTORY_SECRET");
  const url = /^ldaps?:\/\/[^/?#@]+\/?$/.test(DIRECTORY_URL) ? URL.parse(DIRECTORY_URL) : null;
  if (DIRECTORY_URL && !url) {
    problems.push("DIRECTORY_URL: must be ldaps://host or ldap://host, with at most a port after it");
  }
  if (!url || problems.length > 0) throw new SetupError(...problems);

  const host = url.hostname.replace(/^\[|\]$/g, "");
  const ca = caFile === undefined ? undefined : readCertificates(caFile);
  const isPlain = isLoopback(url) && !ca;
  return {
    url: url.href,
    security: url.protocol === "ldaps:" ? "ldaps" : isPlain ? "plain" : "StartTLS",
    tls: { host, servername: isIP(host) ? undefined : host, ca, rejectUnauthorized: true },
    bindDn,
    secret: DIRECTORY_SECRET,
  };
}

function readCertificates(path: string): string {
  try {
    const pem = readFileSync(path, "utf8");
    new X509Certificate(pem);
    return pem;
  } catch (fault) {
    throw new SetupError(
      `directory.caFile: cannot be read as PEM certificates (${(fault as Error).message})`,
    );
  }
}
