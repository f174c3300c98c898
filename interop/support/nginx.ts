import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Certificate } from "@/e2e/stand-ins/certificate";
import { findProgram, type Recipe, runServer, type Server } from "./server";

type Place = Parameters<Recipe["prepare"]>[0];

/** `configure` returns the content of the `http` block. The folder holds key.pem and chain.pem. */
export function runNginx({ key, cert }: Certificate, configure: (place: Place) => string): Promise<Server> {
  async function prepare(place: Place): Promise<string[]> {
    const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
      (use) => `${use}_temp_path ${use};`,
    );
    const main = `daemon off; pid nginx.pid; events {} http { access_log off; ${scratch.join(" ")} ${configure(place)} }`;
    for (const [name, text] of Object.entries({ "nginx.conf": main, "key.pem": key, "chain.pem": cert })) {
      await writeFile(join(place.folder, name), text);
    }
    return ["-p", place.folder, "-c", "nginx.conf", "-e", "stderr"];
  }
  return runServer({ program: findProgram("nginx", "nginx-light"), prepare });
}
