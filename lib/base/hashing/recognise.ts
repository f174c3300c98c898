import { type Derivation, type Layout, readArgon2, readBcrypt } from "./algorithms/stored-hash";
import { aspnetLayouts } from "./systems/aspnet-identity";
import { betterAuthLayouts } from "./systems/better-auth";
import { djangoLayouts } from "./systems/django";
import { springLayouts } from "./systems/spring-security";
import { werkzeugLayouts } from "./systems/werkzeug";
import { wordpressLayouts } from "./systems/wordpress";

const layouts = {
  argon2id: { read: (stored) => (stored.startsWith("$argon2id$") ? readArgon2(stored) : undefined) },
  argon2i: { read: (stored) => (stored.startsWith("$argon2i$") ? readArgon2(stored) : undefined) },
  bcrypt: { read: readBcrypt },
  ...djangoLayouts,
  ...wordpressLayouts,
  ...betterAuthLayouts,
  ...aspnetLayouts,
  ...springLayouts,
  ...werkzeugLayouts,
} satisfies Record<string, Layout>;

/** What a stored value shows of itself. Devise's hashes show only as `bcrypt`, as may WordPress's. */
export type StoredFormat = keyof typeof layouts;

export type StoredHash = Omit<Layout, "read"> & { format: StoredFormat; derivation: Derivation };

export function recognise(stored: string): StoredHash | undefined {
  for (const [format, { read, ...steps }] of Object.entries(layouts) as [StoredFormat, Layout][]) {
    const derivation = read(stored);
    if (derivation) return { format, derivation, ...steps };
  }
  return undefined;
}

export function formatOf(stored: string): StoredFormat | undefined {
  return recognise(stored)?.format;
}
