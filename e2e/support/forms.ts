import { randomUUID } from "node:crypto";

export type Form = {
  /** The page that the form was read from, and posts to. */
  path: string;
  /** The inputs that a person fills in. */
  names: string[];
  /** What a browser sends if nothing is typed: hidden inputs, kept values and the checked choice. */
  defaults: Record<string, string>;
  /** Of a form that the browser drew itself. In HTML, hidden inputs name the action. */
  actionId?: string;
};

/** By input name. A list repeats the input, so an empty list leaves it out. */
export type Values = Record<string, Value | Value[]>;
type Value = string | { filename: string; content: string };

export type Post = { method: "POST"; headers: Record<string, string>; body: string };

/** How a form travels: as plain HTML, or as the fetch that Next makes when JavaScript runs. */
export const transports = ["plain", "fetch"] as const;
export type Transport = (typeof transports)[number];

/** Reads React's markup, in which every attribute has a quoted value. It is no general HTML parser. */
export function readForms(path: string, html: string): Form[] {
  return Array.from(html.matchAll(/<form\b.*?<\/form>/gs), ([markup]) => {
    const inputs = Array.from(markup.matchAll(/<input\b[^>]*>/g), ([tag]) => attributesOf(tag));
    const named = inputs.filter(({ name }) => name);
    const sent = named.filter((input) => input.type !== "radio" || "checked" in input);
    return {
      path,
      names: [...new Set(named.filter(({ type }) => type !== "hidden").map(({ name = "" }) => name))],
      defaults: Object.fromEntries(sent.map(({ name, value = "" }) => [name, value])),
    };
  });
}

type Props = { action?: string; inputs?: object; type?: string; name?: string; value?: string };

/** The form in the page that an action's reply carries. That is React's format: an id and JSON on each line. */
export function readCarriedForms(path: string, payload: string): Form[] {
  const rows = payload.split("\n").filter((row) => /"(inputs|hidden)"/.test(row));
  const props = rows.flatMap((row) => objectsIn(JSON.parse(row.slice(row.indexOf(":") + 1))));
  const { action, inputs } = props.find(({ inputs }) => inputs) ?? {};
  if (!action || !inputs) return [];
  const hidden = props.filter(({ type }) => type === "hidden");
  return [
    {
      path,
      names: Object.keys(inputs),
      defaults: Object.fromEntries(hidden.map(({ name, value }) => [name, value])),
      actionId: new RegExp(`^${action.slice("$h".length)}:{"id":"(\\w+)"`, "m").exec(payload)?.[1],
    },
  ];
}

function objectsIn(value: unknown, found: Props[] = []): Props[] {
  if (typeof value !== "object" || value === null) return found;
  if (!Array.isArray(value)) found.push(value);
  for (const inner of Object.values(value)) objectsIn(inner, found);
  return found;
}

/** What Next's router adds to a post: the segments of the page that is shown. */
export function routerHeaders(path: string): Record<string, string> {
  const segments = path.replace(/\?.*/s, "").split("/").slice(1);
  const children = segments.reduceRight<unknown[]>(
    (children, segment) => [segment, { children }, null, null, 0],
    ["__PAGE__", {}, null, null, 0],
  );
  const isRootLayout = 16;
  const tree = ["", { children }, null, null, isRootLayout];
  return { "next-router-state-tree": encodeURIComponent(JSON.stringify(tree)) };
}

export function encodeForm(form: Form, values: Values = {}, transport: Transport = "plain"): Post {
  const fields = Object.entries({ ...form.defaults, ...values });
  if (transport === "plain") return encodeMultipart(fields);

  const action =
    form.actionId ??
    /\b[0-9a-f]{42}\b/.exec(JSON.stringify(form.defaults).replace("$ACTION_ID_", " "))?.[0] ??
    "";
  // React's encoding of the action's arguments: the previous state, if it takes one, and the form as part 1.
  const args =
    form.actionId || "$ACTION_KEY" in form.defaults ? [{ problems: [], values: {} }, "$K1"] : ["$K1"];
  const parts = fields.map(([name, value]): [string, Values[string]] => [`_1_${name}`, value]);
  const post = encodeMultipart([...parts, ["0", JSON.stringify(args)]]);
  return { ...post, headers: { ...post.headers, accept: "text/x-component", "next-action": action } };
}

function encodeMultipart(fields: [string, Values[string]][]): Post {
  const boundary = randomUUID();
  const parts = fields.flatMap(([name, values]) =>
    [values].flat().map((value) => {
      const [file, content] =
        typeof value === "string" ? ["", value] : [`; filename="${value.filename}"`, value.content];
      return `--${boundary}\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n${content}\r\n`;
    }),
  );
  return {
    method: "POST",
    headers: { "content-type": `multipart/form-data; boundary=${boundary}` },
    body: `${parts.join("")}--${boundary}--\r\n`,
  };
}

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

function attributesOf(tag: string): Record<string, string> {
  const pairs = Array.from(tag.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value = ""]) => [
    name,
    value.replace(/&([#\w]+);/g, (entity, key) => entities[key] ?? entity),
  ]);
  return Object.fromEntries(pairs);
}
