import { readFile } from "node:fs/promises";
import { findBrandFile, typeOfFile } from "@/lib/base/config/brand-files";
import type { Brand } from "@/lib/rules/brand";
import { textOn } from "@/lib/rules/colors";

export type BrandFile = { type: string; content: BodyInit };

/** Read at each request, so that a designer sees an edit on reload. */
export async function readBrandFile(brand: Brand, name: string): Promise<BrandFile | undefined> {
  if (name === "theme.css") {
    const own = brand.stylesheet ? await readFile(brand.stylesheet, "utf8") : "";
    return {
      type: "text/css; charset=utf-8",
      content: `${colorTokens(brand)}\n${own.replace(/^\ufeff/, "")}`,
    };
  }
  const path = findBrandFile(brand, name);
  return path ? { type: typeOfFile(path) ?? "", content: await readFile(path) } : undefined;
}

function colorTokens({ colors }: Brand): string {
  const tokens = Object.entries(colors).flatMap(([name, { light, dark }]) => [
    `--color-${name}: light-dark(${light}, ${dark});`,
    `--color-on-${name}: light-dark(${textOn(light)}, ${textOn(dark)});`,
  ]);
  return `:root { ${tokens.join(" ")} }`;
}
