import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import querystring from "node:querystring";
import type { ConnectionOptions } from "node:tls";
import { baseDnOf, type LdapSettings } from "@/lib/base/config/directory-ldap";
import { type Environment, findUnset } from "@/lib/base/config/environment";
import { SetupError } from "@/lib/base/config/setup-error";
import { isLoopback } from "@/lib/base/config/values";

export type Endpoint = {
  url: string;
  security: "ldaps" | "StartTLS" | "plain";
  tls: ConnectionOptions;
  bindDn: string;
  secret: string;
  /** Undefined for the whole of an Active Directory domain. */
  baseDn?: string;
};

const urlForms = {
  standard: {
    pattern: /^ldaps?:\/\/[^/?#@]+\/?$/,
    problem: "must be ldaps://host or ldap://host, with at most a port after it",
  },
  "active-directory": {
    pattern: /^ldaps?:\/\/([^/?#:]+@)?[^/?#@]+(\/([^?#=]+=[^?#]+)?)?$/,
    problem: "must be like ldaps://account@host/OU=Customers,DC=example,DC=com, and hold no password",
  },
};

export function readEndpoint(
  { DIRECTORY_URL = "", DIRECTORY_SECRET = "" }: Environment,
  settings: LdapSettings,
): Endpoint {
  const { dialect = "standard", caFile } = settings;
  const problems = findUnset({ DIRECTORY_URL, DIRECTORY_SECRET }, "DIRECTORY_URL", "DIRECTORY_SECRET");
  const url = urlForms[dialect].pattern.test(DIRECTORY_URL) ? URL.parse(DIRECTORY_URL) : null;
  if (DIRECTORY_URL && !url) problems.push(`DIRECTORY_URL: ${urlForms[dialect].problem}`);
  const bindDn = settings.bindDn ?? querystring.unescape(url?.username ?? "");
  if (url && !bindDn && dialect === "active-directory") {
    problems.push(
      "DIRECTORY_URL: must name the service account, as in ldaps://regain@host. Or set directory.bindDn",
    );
  }
  if (!url || problems.length > 0) throw new SetupError(...problems);

  const host = url.hostname.replace(/^\[|\]$/g, "");
  const ca = caFile === undefined ? undefined : readCertificates(caFile);
  // Active Directory takes a password only over TLS.
  const isPlain = isLoopback(url) && !ca && dialect === "standard";
  return {
    url: `${url.protocol}//${url.host}`,
    security: url.protocol === "ldaps:" ? "ldaps" : isPlain ? "plain" : "StartTLS",
    tls: { host, servername: isIP(host) ? undefined : host, ca, rejectUnauthorized: true },
    bindDn,
    secret: DIRECTORY_SECRET,
    baseDn: baseDnOf(settings, url),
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
