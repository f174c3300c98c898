import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

type Replacement = [from: string, to: string];

const UNUSED_WHEN_SERVING =
  /^(build|cache|dev|diagnostics|types)\/|^(inputs\.sha256|lock|trace.*|turbopack)$|\.(map|nft\.json)$/;

/** Copies Next's build without its caches, its secret keys and the path of the checkout. */
export function copySite(fromRoot: string, toRoot: string): void {
  const site = join(fromRoot, ".next");
  const replacements = listReplacements(fromRoot);
  for (const entry of readdirSync(site, { recursive: true, withFileTypes: true })) {
    const file = relative(site, join(entry.parentPath, entry.name));
    if (entry.isDirectory() || UNUSED_WHEN_SERVING.test(file)) continue;
    if (entry.isSymbolicLink()) {
      throw new Error(`npm would drop the link .next/${file}. Add that package to transpilePackages.`);
    }
    // Latin-1 maps each byte to one character, so binary files are copied unchanged.
    let content = readFileSync(join(site, file), "latin1");
    for (const [from, to] of replacements) content = content.replaceAll(from, to);
    const target = join(toRoot, ".next", file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content, "latin1");
  }
}

/**
 * Next generates keys in each build, and has no option to leave them out. Anyone who has the package could
 * read them, so each is replaced with a value that cannot be used.
 */
function listReplacements(root: string): Replacement[] {
  return [
    // A request that carries this id skips proxy.ts. No header or cookie can decode to half a surrogate pair.
    ...replaceKey(root, "preview-props.json", "previewModeId", "\\ud800"),
    ...replaceKey(root, "preview-props.json", "previewModeSigningKey", ""),
    ...replaceKey(root, "preview-props.json", "previewModeEncryptionKey", ""),
    // Only an action that closes over a value needs this key, and Regain has no such action.
    ...replaceKey(root, "server-reference-manifest.json", "encryptionKey", ""),
    [Buffer.from(`": "${root}"`).toString("latin1"), '": "."'],
  ];
}

/**
 * A key that Next has moved is only a warning, so that a security update of Next can always be built.
 * Regain's guards depend on none of these keys, and `npm run test:package` fails until this file is updated.
 */
function replaceKey(root: string, manifest: string, name: string, replacement: string): Replacement[] {
  const file = join(root, ".next", "server", manifest);
  const key: unknown = existsSync(file) && JSON.parse(readFileSync(file, "utf8"))[name];
  if (key && typeof key === "string") return [[key, replacement]];
  console.error(
    `Warning: Next no longer keeps ${name} in ${manifest}, so it may still be in this package. Do not publish it.`,
  );
  return [];
}
