import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { extname, resolve } from "node:path";
import type { Brand } from "@/lib/config/brand";
import { textOn } from "./colors";

export type BrandFile = { type: string; content: BodyInit };

const imageTypes: Record<string, string> = {
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
};
const largestBytes = 1024 * 1024;

/** Makes the brand's paths absolute, and answers with what is wrong with them. */
export function locateBrandFiles(brand: Brand, configFolder: string): string[] {
  return (["logo", "emailLogo", "stylesheet"] as const).flatMap((key) => {
    const named = brand[key];
    if (!named) return [];
    const path = resolve(configFolder, named);
    brand[key] = path;
    const file = statSync(path, { throwIfNoEntry: false });
    if (!file?.isFile()) return `brand.${key}: there is no file at ${path}`;
    return file.size > largestBytes ? `brand.${key}: is larger than 1 MB` : [];
  });
}

/** Read at each request, so that a designer sees an edit on reload. */
export async function readBrandFile(brand: Brand, name: string): Promise<BrandFile | undefined> {
  if (name === "theme.css") {
    const own = brand.stylesheet ? await readFile(brand.stylesheet, "utf8") : "";
    return {
      type: "text/css; charset=utf-8",
      content: `${colorTokens(brand)}\n${own.replace(/^\ufeff/, "")}`,
    };
  }
  const path = name === "logo" ? brand.logo : name === "email-logo" && brand.emailLogo;
  return path
    ? { type: imageTypes[extname(path).toLowerCase()] ?? "", content: await readFile(path) }
    : undefined;
}

function colorTokens({ colors }: Brand): string {
  const tokens = Object.entries(colors).flatMap(([name, { light, dark }]) => [
    `--color-${name}: light-dark(${light}, ${dark});`,
    `--color-on-${name}: light-dark(${textOn(light)}, ${textOn(dark)});`,
  ]);
  return `:root { ${tokens.join(" ")} }`;
}
