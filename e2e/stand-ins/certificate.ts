import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

export type Certificate = { key: string; cert: string; certFile: string; remove(): void };

/** Self-signed, and by default for 127.0.0.1 and localhost. Needs the `openssl` command. */
export function makeCertificate(hosts = ["IP:127.0.0.1", "DNS:localhost"]): Certificate {
  const folder = mkdtempSync(join(tmpdir(), "regain-tls-"));
  const [keyFile, certFile] = [join(folder, "key.pem"), join(folder, "cert.pem")];
  const request = "req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1";
  // A subject of its own, because an authority is looked up by its subject.
  const names = ["-subj", `/CN=${basename(folder)}`, "-addext", `subjectAltName=${hosts.join(",")}`];
  execFileSync("openssl", [...request.split(" "), ...names, "-keyout", keyFile, "-out", certFile], {
    stdio: "pipe",
  });
  return {
    key: readFileSync(keyFile, "utf8"),
    cert: readFileSync(certFile, "utf8"),
    certFile,
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
