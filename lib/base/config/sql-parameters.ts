export type Values = Record<string, string | null>;

// Quoted text, comments and Postgres's casts come first, so that a colon inside them is left alone.
const tokens = /'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[\s\S]*?\*\/|::|:([a-z]\w*)/gi;

export function parametersOf(statement: string): string[] {
  return [...statement.matchAll(tokens)].flatMap(([, name]) => name ?? []);
}

/**
 * Replaces each `:name` with the driver's placeholder. Values are passed as parameters, never as SQL text.
 */
export function bind(
  statement: string,
  values: Values,
  markAt: (position: number) => string,
): [text: string, parameters: (string | null)[]] {
  const parameters: (string | null)[] = [];
  const text = statement.replace(tokens, (token, name?: string) =>
    name ? markAt(parameters.push(values[name] ?? null)) : token,
  );
  return [text, parameters];
}
