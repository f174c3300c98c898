import { globSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import Negotiator from "negotiator";
import { isRead } from "./check-request";
import type { Handler } from "./replies";

/** The best first. Each is also the extension of the copy that compress-assets.js writes. */
const encodings = ["br", "gzip"];

/** Serves the build's compressed scripts and stylesheets from memory, and leaves all else to `render`. */
export function serveStaticFiles(distDir: string, render: Handler): Handler {
  const copies = new Map(
    globSync(`static/**/*.{${encodings}}`, { cwd: distDir }).map((name) => [
      `/_next/${name.replaceAll(sep, "/")}`,
      readFileSync(join(distDir, name)),
    ]),
  );
  return async (request, response) => {
    const [path = ""] = request.url?.split("?") ?? [];
    if (!isRead(request) || !path.startsWith("/_next/static/")) return render(request, response);

    response.setHeader("vary", "accept-encoding");
    const accepted = new Negotiator(request).encodings(encodings);
    const encoding = encodings.find((name) => accepted.includes(name));
    const copy = encoding && copies.get(`${path}.${encoding}`);
    if (!copy) return render(request, response);
    response
      .writeHead(200, {
        // A file's name changes with its content.
        "cache-control": "public, max-age=31536000, immutable",
        "content-encoding": encoding,
        "content-length": copy.length,
        "content-type": `text/${path.endsWith(".css") ? "css" : "javascript"}; charset=utf-8`,
      })
      .end(copy);
  };
}
