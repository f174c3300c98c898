import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hkdfSync,
  type KeyObject,
  randomBytes,
} from "node:crypto";
import { SetupError } from "../config/setup-error";

const purposes = ["profile", "answers", "message", "index", "code", "cookie", "desk"] as const;
export type Purpose = (typeof purposes)[number];

type Key = { id: string } & Record<Purpose, KeyObject>;

/** Sealed values and digests start with the id of their key and a dot. New ones use the newest key. */
export type Keyring = {
  /** Newest first. */
  ids: string[];
  newestId: string;
  /** AES-256-GCM. `owner` is authenticated, so a value that is copied to another row does not open. */
  seal(purpose: Purpose, owner: string, value: unknown): string;
  open<Value>(purpose: Purpose, owner: string, sealed: string): Value;
  digest(purpose: Purpose, text: string): string;
  /** The digest under every key, to find one that was stored before a rotation. */
  digests(purpose: Purpose, text: string): string[];
  /** Newest first. */
  cookiePasswords: string[];
};

const nonceBytes = 12;
const tagBytes = 16;

export function createKeyring(secrets: string[]): Keyring {
  const keys = secrets.map(deriveKey);
  const [newest] = keys;
  if (!newest) throw new SetupError("REGAIN_SECRET: is not set");

  return {
    ids: keys.map((key) => key.id),
    newestId: newest.id,
    cookiePasswords: keys.map((key) => key.cookie.export().toString("hex")),
    digest: (purpose, text) => digest(newest, purpose, text),
    digests: (purpose, text) => keys.map((key) => digest(key, purpose, text)),
    seal: (purpose, owner, value) => `${newest.id}.${encrypt(newest[purpose], owner, JSON.stringify(value))}`,
    open(purpose, owner, sealed) {
      const [id, body = ""] = sealed.split(".");
      const key = keys.find((candidate) => candidate.id === id);
      if (!key)
        throw new SetupError(`REGAIN_SECRET: lacks the secret of key ${id}, which sealed stored data`);
      return JSON.parse(decrypt(key[purpose], owner, body));
    },
  };
}

function deriveKey(secret: string): Key {
  const derive = (label: string): Buffer => Buffer.from(hkdfSync("sha256", secret, "regain", label, 32));
  const byPurpose = Object.fromEntries(
    purposes.map((purpose) => [purpose, createSecretKey(derive(purpose))]),
  );
  return { id: derive("id").toString("hex", 0, 4), ...(byPurpose as Record<Purpose, KeyObject>) };
}

function digest(key: Key, purpose: Purpose, text: string): string {
  return `${key.id}.${createHmac("sha256", key[purpose]).update(text).digest("base64url")}`;
}

function encrypt(key: KeyObject, owner: string, text: string): string {
  const nonce = randomBytes(nonceBytes);
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(Buffer.from(owner));
  return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString(
    "base64url",
  );
}

function decrypt(key: KeyObject, owner: string, body: string): string {
  const bytes = Buffer.from(body, "base64url");
  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, nonceBytes), {
    authTagLength: tagBytes,
  });
  decipher.setAAD(Buffer.from(owner)).setAuthTag(bytes.subarray(-tagBytes));
  return Buffer.concat([decipher.update(bytes.subarray(nonceBytes, -tagBytes)), decipher.final()]).toString();
}
