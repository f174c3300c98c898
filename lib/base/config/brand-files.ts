import { readFileSync, realpathSync, statSync } from "node:fs";
import { extname, resolve, sep } from "node:path";
import { unescape as decode } from "node:querystring";
import { siteUrl } from "@/lib/rules/base-path";
import { type Brand, type BrandPicture, brandPictures } from "@/lib/rules/brand";

const megabyte = 1024 * 1024;
const largestAssetBytes = 10 * megabyte;
const pictureKeys = Object.keys(brandPictures) as BrandPicture[];

/** Only fonts and pictures are served, so that a config or a .env in the same folder stays private. */
const types: Record<string, string> = {
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
  ".avif": "image/avif",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
  ".otf": "font/otf",
};

export function typeOfFile(path: string): string | undefined {
  return types[extname(path).toLowerCase()];
}

/** Makes the brand's paths absolute, and returns what is wrong with them. */
export function locateBrandFiles(brand: Brand, configFolder: string): string[] {
  const problems = [...pictureKeys, "stylesheet" as const, "assets" as const].flatMap((key) => {
    const named = brand[key];
    if (!named) return [];
    const path = resolve(configFolder, named);
    brand[key] = path;
    const found = statSync(path, { throwIfNoEntry: false });
    if (key === "assets") return found?.isDirectory() ? [] : `brand.assets: there is no folder at ${path}`;
    if (!found?.isFile()) return `brand.${key}: there is no file at ${path}`;
    return found.size > megabyte ? `brand.${key}: is larger than 1 MB` : [];
  });
  if (brand.darkLogo && !brand.logo) problems.push("brand.darkLogo: needs brand.logo");
  if (brand.darkWordmark && !brand.wordmark) problems.push("brand.darkWordmark: needs brand.wordmark");
  return problems;
}

/** The file that is served at /brand/NAME, the stylesheet aside. */
export function findBrandFile(brand: Brand, name: string): string | undefined {
  const key = pictureKeys.find((key) => brandPictures[key] === name);
  if (key) return brand[key];
  return brand.assets && name.startsWith("assets/")
    ? findAsset(brand.assets, name.slice("assets/".length))
    : undefined;
}

function findAsset(folder: string, name: string): string | undefined {
  try {
    // The real path, so that neither ".." nor a symbolic link leads out of the folder.
    const path = realpathSync(resolve(folder, name));
    const file = statSync(path);
    const isServed = typeOfFile(path) && file.isFile() && file.size <= largestAssetBytes;
    return isServed && path.startsWith(realpathSync(folder) + sep) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** No other stylesheet is served, and a browser ignores this rule anyway after the colours that Regain puts first. */
const importRule = /@import\s*(?:"[^"]*"|'[^']*'|url\([^)]*\))/gi;

/** A sentence for each `@import` and `url()` of the stylesheet that a browser would not get. */
export function findDeadUrls(brand: Brand, appUrl: URL): string[] {
  if (!brand.stylesheet) return [];
  const css = readFileSync(brand.stylesheet, "utf8").replace(/\/\*.*?\*\//gs, "");
  const imports = (css.match(importRule) ?? []).map(
    (rule) =>
      `${rule} is not loaded. Copy its rules into the stylesheet, and its fonts into the folder brand.assets.`,
  );
  const urls = [...css.replace(importRule, "").matchAll(/\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))/gi)].map(
    (match) => match.slice(1).join(""),
  );
  const folder = siteUrl(appUrl, "/brand/");
  const dead = [...new Set(urls)].flatMap((text) => {
    if (/^(data:|#)/i.test(text)) return [];
    const url = URL.parse(text, folder);
    if (url?.origin !== appUrl.origin)
      return `url(${text}) is on another site, which pages may not load from.`;
    // Beside a base path, the company's own site may serve it.
    if (appUrl.pathname !== "/" && !url.href.startsWith(siteUrl(appUrl, "/"))) return [];
    const name = url.href.startsWith(folder) ? (url.origin + url.pathname).slice(folder.length) : "";
    if (findBrandFile(brand, decode(name))) return [];
    return `url(${text}) leads nowhere. Put the file in the folder brand.assets, and write url(assets/NAME).`;
  });
  return [...imports, ...dead];
}

/** A sentence for each picture of `identity.help` that would not be served. */
export function findMissingPictures(brand: Brand, help: Record<string, { image?: string }>): string[] {
  return Object.entries(help).flatMap(([field, { image }]) =>
    image && !findBrandFile(brand, `assets/${image}`)
      ? `identity.help.${field}.image: there is no picture "${image}" in the folder brand.assets`
      : [],
  );
}
