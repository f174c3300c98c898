export const largestBodyBytes = 64 * 1024;

/** Undefined past the limit, which a chunked request does not announce in advance. */
export async function readBytes(
  stream: AsyncIterable<Uint8Array> | null,
): Promise<Buffer<ArrayBuffer> | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream ?? []) {
    size += chunk.length;
    if (size > largestBodyBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readBody(request: Request): Promise<string | undefined> {
  return (await readBytes(request.body))?.toString();
}
