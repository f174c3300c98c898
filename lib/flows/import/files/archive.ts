import sax from "sax";
import { type Entry, openPromise, type ZipFile } from "yauzl";
import { Unreadable } from "./problem";

/** Names have lost their namespace prefix. A closing tag brings the text that stood just before it. */
export type Tag = { name: string; opens: boolean; attributes: Record<string, string>; text: string };

const mostParts = 10_000;
/** Sheets shrink about tenfold. A zip bomb shrinks a thousandfold. */
const highestRatio = 200;
const deepestNesting = 64;
const longestText = 65_536;
const megabyte = 2 ** 20;

/** Streams the tags of one XML part of a zip file. A part that is absent has none. */
export async function* readPart(
  path: string,
  name: string,
  mostMegabytes: number,
): AsyncIterable<{ tags: Tag[]; progress: number }> {
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(path, { autoClose: false });
    const entry = await findEntry(zip, name);
    if (!entry) return;
    requireModestSize(entry, mostMegabytes);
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
    if (fault instanceof Unreadable) throw fault;
    throw new Unreadable({ message: `The workbook is damaged or cut short: ${name} cannot be read.` });
  } finally {
    zip?.close();
  }
}

async function findEntry(zip: ZipFile, name: string): Promise<Entry | undefined> {
  if (zip.entryCount > mostParts) throw new Unreadable({ message: "The workbook has over 10,000 parts." });
  for await (const entry of zip.eachEntry()) {
    if (entry.fileName.toLowerCase() === name.toLowerCase()) return entry;
  }
  return undefined;
}

function requireModestSize(
  { fileName, compressedSize, uncompressedSize }: Entry,
  mostMegabytes: number,
): void {
  const allowed = Math.min(mostMegabytes * megabyte, Math.max(megabyte, compressedSize * highestRatio));
  if (uncompressedSize <= allowed) return;
  throw new Unreadable({
    message:
      `The workbook's ${fileName} unpacks to over ${mostMegabytes} MB, ` +
      `or to over ${highestRatio} times its size. Save the sheet as CSV.`,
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
    if (text.length > longestText) throw new RangeError("No cell holds this much text");
  };
  parser.oncdata = parser.ontext;
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > deepestNesting) throw new RangeError("No workbook nests this deep");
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
