import { once } from "node:events";
import { mkdir, mkdtempDisposable, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compressAssets } from "./compress-assets.js";
import { serveStaticFiles } from "./static-files";

const content = "/* Größe */".repeat(100);

async function fetchFile(name, encodings, method = "GET") {
  await using build = await mkdtempDisposable(join(tmpdir(), "regain-"));
  await mkdir(join(build.path, "static", "chunks"), { recursive: true });
  for (const file of ["a.js", "a.css"]) await writeFile(join(build.path, "static", "chunks", file), content);
  compressAssets(build.path);
  await using server = createServer(
    serveStaticFiles(build.path, (_request, response) => response.end("Next")),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const response = await fetch(`http://127.0.0.1:${server.address().port}/_next/static/chunks/${name}`, {
    method,
    headers: { connection: "close", "accept-encoding": encodings },
  });
  return { ...Object.fromEntries(response.headers), body: await response.text() };
}

test.each([
  ["a.js", "gzip, deflate, br, zstd", "br", "text/javascript"],
  ["a.js?v=1", "gzip, deflate", "gzip", "text/javascript"],
  ["a.css", "gzip, br;q=0", "gzip", "text/css"],
])("%s for a client that accepts %s comes in %s", async (name, encodings, encoding, type) => {
  expect(await fetchFile(name, encodings)).toMatchObject({
    body: content,
    "cache-control": "public, max-age=31536000, immutable",
    "content-encoding": encoding,
    "content-type": `${type}; charset=utf-8`,
    vary: "accept-encoding",
  });
});

test.each([
  ["a client that takes no compression", "a.js", "identity", "GET"],
  ["a file that the build lacks", "b.js", "br", "GET"],
  ["a post", "a.js", "br", "POST"],
])("%s is left to Next", async (_what, name, encodings, method) => {
  expect((await fetchFile(name, encodings, method)).body).toBe("Next");
});
