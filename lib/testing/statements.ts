import type { BaseServices } from "@/lib/base/services";

/** The text of each statement that the pool for requests sends during `act`, and in its background work. */
export async function recordStatements(
  { db, background }: BaseServices,
  act: () => Promise<unknown>,
): Promise<string[]> {
  const statements: string[] = [];
  const { options } = db.$client;
  await background.finish();
  options.debug = (_, text) => void statements.push(text);
  try {
    await act();
    await background.finish();
  } finally {
    options.debug = false;
  }
  return statements;
}
