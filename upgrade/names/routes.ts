import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Visitor } from "@/e2e/support/visitor";
import type { Build, Site } from "../support/build";
import { findAll, type Note } from "./note";

/** The public values of the routes that have a parameter. */
const pathsWithParameters = [
  ...["theme.css", "logo", "email-logo"].map((file) => `/brand/${file}`),
  ...["unavailable", "outdated", "too-large", "foreign", "link"].map((kind) => `/problem/${kind}`),
];

/** Next's manifest says where to look. A route counts only if the running site answers there. */
export async function noteRoutes(note: Note, build: Build, site: Site): Promise<void> {
  const manifest = readFileSync(join(build.root, ".next", "app-path-routes-manifest.json"), "utf8");
  const listed = Object.values<string>(JSON.parse(manifest)).filter((path) => !/\[|^\/_/.test(path));
  const files = readdirSync(join(build.root, "public")).map((name) => `/${name}`);
  const visitor = new Visitor({ origins: [site.url] });

  for (const path of [...listed, ...files, ...pathsWithParameters]) {
    const page = await visitor.send(path);
    if (page.status !== 404 && page.status !== 405) note("routes", [`GET ${path}`]);
    if (page.error && path.startsWith("/problem/")) note("refusals", [page.error], path);
    if (path === "/dev/gallery")
      note("message kinds", findAll(page.body, /\/dev\/gallery\/emails\/([\w-]+)/g));
    if (!listed.includes(path) || page.headers["content-type"]?.startsWith("text/html")) continue;
    const { status, headers } = await visitor.send(path, { method: "OPTIONS" });
    if (status === 204 && headers.allow?.includes("POST")) note("routes", [`POST ${path}`]);
  }
}
