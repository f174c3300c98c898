import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const UNUSED_WHEN_SERVING =
  /^(build|cache|dev|diagnostics|types)\/|^(inputs\.sha256|lock|trace.*|turbopack)$|\.(map|nft\.json)$/;

/** Copies Next's build, less whatever belongs to the machine that made it. */
export function copySite(fromRoot: string, toRoot: string): void {
  const site = join(fromRoot, ".next");
  const replacements = listReplacements(fromRoot);
  for (const entry of readdirSync(site, { recursive: true, withFileTypes: true })) {
    const file = relative(site, join(entry.parentPath, entry.name));
    if (entry.isDirectory() || UNUSED_WHEN_SERVING.test(file)) continue;
    if (entry.isSymbolicLink()) {
      throw new Error(`npm would drop the link .next/${file}. Add that package to transpilePackages.`);
    }
    // Latin-1 gives every byte back as it was.
    let content = readFileSync(join(site, file), "latin1");
    for (const [found, put] of replacements) content = content.replaceAll(found, put);
    const target = join(toRoot, ".next", file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content, "latin1");
  }
}

/** Every holder of the package would know the build's keys, so it is given none that work. */
function listReplacements(root: string): [string, string][] {
  const preview = readManifest(root, "preview-props.json");
  const actions = readManifest(root, "server-reference-manifest.json");
  return [
    // A request that shows this id skips the proxy. No header or cookie decodes to half a surrogate pair.
    [preview("previewModeId"), "\\ud800"],
    [preview("previewModeSigningKey"), ""],
    [preview("previewModeEncryptionKey"), ""],
    // Only an action that closes over a value needs this key. Without it, such an action fails.
    [actions("encryptionKey"), ""],
    [Buffer.from(`": "${root}"`).toString("latin1"), '": "."'],
  ];
}

function readManifest(root: string, name: string): (key: string) => string {
  const manifest = JSON.parse(readFileSync(join(root, ".next", "server", name), "utf8"));
  return (key) => {
    if (!manifest[key]) throw new Error(`Next no longer keeps ${key} in ${name}, so it cannot be removed.`);
    return manifest[key];
  };
}
