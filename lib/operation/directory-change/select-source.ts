/** What gives a select's ids their meaning. */
export type SelectSource = { table: string; id: string };

/** A word or symbol, or all that stands in one pair of parentheses. */
type Token = string | Token[];

const tokenPattern = /--.*|\/\*[\s\S]*?\*\/|'[^']*'|(?:"[^"]*"|`[^`]*`|[\p{L}\p{N}_$.])+|\S/gu;

/**
 * The first table that a select reads, and the expression that it calls "id". Other columns, joins, aliases
 * and conditions are left out, because they can change while the ids keep their meaning.
 * This is no full parser. If it takes an edit for a change, the sampled customers or the operator settle it.
 */
export function findSelectSource(statement: string): SelectSource {
  return readSelect(tokenise(statement));
}

function readSelect(tokens: Token[]): SelectSource {
  const start = tokens.indexOf("select");
  if (start < 0 && Array.isArray(tokens[0])) return readSelect(tokens[0]);
  // "a is distinct from b" is a comparison.
  const from = tokens.findIndex(
    (token, at) => at > start && token === "from" && tokens[at - 1] !== "distinct",
  );
  const id = findIdExpression(tokens.slice(start + 1, from));
  const source = tokens[from + 1] ?? "";
  const inner = Array.isArray(source) ? source : findNamedQuery(tokens.slice(0, start), source);
  if (!inner) return { table: String(source).replace(/^public\./, ""), id };
  const nested = readSelect(inner);
  return { table: nested.table, id: id === "id" ? nested.id : id };
}

/** The body of `with name as (...)`. */
function findNamedQuery(tokens: Token[], name: Token): Token[] | undefined {
  if (!tokens.includes(name)) return undefined;
  return tokens.slice(tokens.indexOf("as", tokens.indexOf(name))).find((token) => Array.isArray(token));
}

function findIdExpression(selectList: Token[]): string {
  const columns: Token[][] = [[]];
  for (const token of selectList) {
    if (token === ",") columns.push([]);
    else if (token !== "as" && token !== "distinct") columns.at(-1)?.push(token);
  }
  const aliased = columns.find((column) => column.length > 1 && column.at(-1) === "id");
  return aliased ? spell(aliased.slice(0, -1)) : "id";
}

/** Drops the table from each column's name, so that adding an alias changes nothing. */
function spell(tokens: Token[]): string {
  return tokens
    .map((token) => (Array.isArray(token) ? `(${spell(token)})` : token.replace(/^[^']*\./, "")))
    .join("");
}

function tokenise(statement: string): Token[] {
  const top: Token[] = [];
  const open = [top];
  for (const [text] of statement.matchAll(tokenPattern)) {
    if (text === "(") {
      const group: Token[] = [];
      open.at(-1)?.push(group);
      open.push(group);
    } else if (text === ")") open.pop();
    else if (!/^(--|\/\*)/.test(text)) open.at(-1)?.push(text.toLowerCase().replace(/["`]/g, ""));
  }
  return top;
}
