import sax from "sax";
import { type Entry, openPromise, type ZipFile } from "yauzl";
import { UnreadableFileError } from "./problem";

/** `name` has no namespace prefix. On a closing tag, `text` is the text just before it. */
export type Tag = { name: string; opens: boolean; attributes: Record<string, string>; text: string };

const maxParts = 10_000;
/** Stops zip bombs, which compress about 1,000 to 1. Real sheets compress about 10 to 1. */
const maxCompressionRatio = 200;
const maxDepth = 64;
const maxTextLength = 65_536;
const megabyte = 2 ** 20;

/** Streams the tags of one XML part of a zip file. A part that is absent has none. */
export async function* readPart(
  path: string,
  name: string,
  maxMegabytes: number,
): AsyncIterable<{ tags: Tag[]; progress: number }> {
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(path, { autoClose: false });
    const entry = await findEntry(zip, name);
    if (!entry) return;
    requireSafeSize(entry, maxMegabytes);
    // yauzl fails a stream that outgrows the size it declared.
    const stream = await zip.openReadStreamPromise(entry);
    let bytesRead = 0;
    const counted = async function* (): AsyncIterable<Uint8Array> {
      for await (const bytes of stream) {
        bytesRead += bytes.length;
        yield bytes;
      }
    };
    for await (const tags of readTags(counted()))
      yield { tags, progress: bytesRead / entry.uncompressedSize };
  } catch (fault) {
    if (fault instanceof UnreadableFileError) throw fault;
    throw new UnreadableFileError({
      message: `The workbook is damaged or cut short: ${name} cannot be read.`,
    });
  } finally {
    zip?.close();
  }
}

async function findEntry(zip: ZipFile, name: string): Promise<Entry | undefined> {
  if (zip.entryCount > maxParts)
    throw new UnreadableFileError({ message: "The workbook has over 10,000 parts." });
  for await (const entry of zip.eachEntry()) {
    if (entry.fileName.toLowerCase() === name.toLowerCase()) return entry;
  }
  return undefined;
}

function requireSafeSize({ fileName, compressedSize, uncompressedSize }: Entry, maxMegabytes: number): void {
  const allowed = Math.min(maxMegabytes * megabyte, Math.max(megabyte, compressedSize * maxCompressionRatio));
  if (uncompressedSize <= allowed) return;
  throw new UnreadableFileError({
    message:
      `The workbook's ${fileName} unpacks to over ${maxMegabytes} MB, ` +
      `or to over ${maxCompressionRatio} times its size. Save the sheet as CSV.`,
  });
}

async function* readTags(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Tag[]> {
  const [parser, decoder] = [sax.parser(true), new TextDecoder()];
  const tags: Tag[] = [];
  let [text, depth] = ["", 0];
  parser.onerror = (fault) => {
    throw fault;
  };
  parser.ontext = (more) => {
    text += more;
    if (text.length > maxTextLength) throw new RangeError("No cell holds this much text");
  };
  parser.oncdata = parser.ontext;
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > maxDepth) throw new RangeError("No workbook nests this deep");
    text = "";
    tags.push({ name: withoutPrefix(name), opens: true, attributes, text });
  };
  parser.onclosetag = (name) => {
    depth--;
    tags.push({ name: withoutPrefix(name), opens: false, attributes: {}, text });
    text = "";
  };
  for await (const bytes of chunks) {
    parser.write(decoder.decode(bytes, { stream: true }));
    yield tags.splice(0);
  }
  parser.close();
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
