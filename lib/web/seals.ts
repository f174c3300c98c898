import { sealData, unsealData } from "iron-session";
import type { Step } from "@/lib/rules/steps";
import { sharedSeals, sharedServices } from "./shared-services";

export type CookieKind = "recovery" | "session" | "device" | "staff" | "staff_pending";

/** Only the token grants anything. The rest lets the server order its work without asking Postgres. */
export type Sealed = { token: string; sealedAt?: number; reached?: Step };

/**
 * The database row decides when a token expires. The cookie lasts longer, so that the page can say "expired".
 */
const sealSeconds = 24 * 60 * 60;

export function cookieNameOf(kind: CookieKind): string {
  return `${sharedServices().appUrl.protocol === "https:" ? "__Host-" : ""}regain_${kind}`;
}

export async function seal(kind: CookieKind, token: string, reached?: Step): Promise<string> {
  const { keys, now } = sharedServices();
  const [password = ""] = keys.cookiePasswords;
  const hints = { sealedAt: now().getTime(), reached };
  const value = await sealData({ [kind]: token, ...hints }, { password, ttl: sealSeconds });
  sharedSeals().set(`${kind} ${value}`, { token, ...hints });
  return value;
}

/** A cookie that cannot be read counts as none. */
export async function unseal(kind: CookieKind, value: string | undefined): Promise<Sealed | undefined> {
  if (!value) return undefined;
  const sealed = sharedSeals().get(`${kind} ${value}`) ?? (await unsealWithAnyKey(kind, value));
  if (sealed) sharedSeals().set(`${kind} ${value}`, sealed);
  return sealed;
}

async function unsealWithAnyKey(kind: CookieKind, value: string): Promise<Sealed | undefined> {
  type Content = Partial<Record<CookieKind, string>> & Omit<Sealed, "token">;
  for (const password of sharedServices().keys.cookiePasswords) {
    const content = await unsealData<Content>(value, { password, ttl: sealSeconds }).catch(() => undefined);
    const token = content?.[kind];
    if (token) return { token, sealedAt: content.sealedAt, reached: content.reached };
  }
  return undefined;
}
