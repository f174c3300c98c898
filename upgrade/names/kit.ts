import { execFile } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Build } from "../support/build";
import { findAll, type Note } from "./note";

/** The kit's exports and their members, from its declarations: only these have types, and mark what is private. */
export async function noteKit(note: Note, build: Build): Promise<void> {
  const files = await emitDeclarations(build);
  const declared = new Map(Object.values(files).flatMap(splitDeclarations));
  const exported = exportsOf(files, "index");

  /** A page object's class is not exported, so its members go by their way in: "Recovery.reset.submit". */
  function membersOf(name: string): string[] {
    const declaration = declared.get(name) ?? "";
    const [head = ""] = declaration.split("\n");
    const isHidden = (other: string): boolean =>
      other !== name && declared.has(other) && !exported.includes(other);
    // A base class, or a type that this one is made of.
    const parts = /^export declare function/.test(head)
      ? []
      : findAll(head, /\b([A-Z]\w+)/g).filter(isHidden);
    const inherited = [...findAll(head, /\bextends (\w+)/g), ...parts].flatMap(membersOf);
    const choices = /^export type \w+ = "/.test(head) ? findAll(head, /("[^"]+")/g) : [];
    const keys = findAll(head, /Record<([^,]+),/g).flatMap((union) => findAll(union, /"(\w+)"/g));
    const members = declaration.matchAll(/^ {4}(?:(?:readonly|static|get|set) )*(\w+)\??[:(<] ?(\w*)/gm);
    const own = Array.from(members).flatMap(([, member = "", type = ""]) => {
      const isObject = /^export declare class/.test(declared.get(type) ?? "") && isHidden(type);
      const inner = isObject ? membersOf(type).filter((one) => one !== "constructor") : [];
      return [member, ...inner.map((one) => `${member}.${one}`)];
    });
    return [...inherited, ...choices, ...keys, ...own];
  }
  for (const name of exported) note("kit exports", [name, ...membersOf(name).map((one) => `${name}.${one}`)]);
}

/** By module name. */
async function emitDeclarations(build: Build): Promise<Record<string, string>> {
  const [kit, folder] = [join(build.root, "e2e", "kit"), build.makeFolder()];
  const options = [
    "--ignoreConfig",
    "--declaration",
    "--emitDeclarationOnly",
    "--noCheck",
    "--types",
    "node",
  ];
  const args = [join(kit, "index.ts"), ...options, "--rootDir", kit, "--outDir", folder];
  await promisify(execFile)(join(build.root, "node_modules", ".bin", "tsc"), args, { cwd: build.root });
  const files = globSync("**/*.d.ts", { cwd: folder });
  return Object.fromEntries(
    files.map((file) => [file.replace(".d.ts", ""), readFileSync(join(folder, file), "utf8")]),
  );
}

function splitDeclarations(text: string): [name: string, declaration: string][] {
  return text.split(/^(?=[a-z])/m).flatMap((declaration) => {
    const name = /^export (?:declare )?(?:abstract )?(?:class|const|function|interface|type) (\w+)/.exec(
      declaration,
    )?.[1];
    return name ? [[name, declaration]] : [];
  });
}

function exportsOf(files: Record<string, string>, module: string): string[] {
  const text = files[module] ?? "";
  return [
    ...splitDeclarations(text).map(([name]) => name),
    ...findAll(text, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => findAll(list, /(\w+)\s*(?:,|$)/g)),
    ...findAll(text, /^export (?:type )?\* from "\.\/(.+)"/gm).flatMap((other) => exportsOf(files, other)),
  ];
}
