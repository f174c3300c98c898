/** The domain of "address" or "Name <address>". */
export function domainOf(from: string): string {
  return from
    .slice(from.lastIndexOf("@") + 1)
    .replace(">", "")
    .toLowerCase();
}
