/** Windows stores the first three groups of a GUID with their bytes reversed. Doing it twice undoes it. */
function reorder(bytes: Buffer): Buffer {
  const copy = Buffer.from(bytes);
  copy.subarray(0, 4).swap32();
  copy.subarray(4, 8).swap16();
  return copy;
}

/** As Windows' own tools print it. */
export function guidToText(bytes: Buffer): string {
  return reorder(bytes)
    .toString("hex")
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export function guidToBytes(text: string): Buffer | undefined {
  const isGuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
  return isGuid ? reorder(Buffer.from(text.replaceAll("-", ""), "hex")) : undefined;
}
