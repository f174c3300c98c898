import { sealData, unsealData } from "iron-session";
import { cookies } from "next/headers";
import { sharedServices, sharedTokens } from "./shared-services";

type Kind = "recovery" | "session" | "device" | "staff" | "staff_pending";
type Jar = { get(name: string): { value: string } | undefined };

/**
 * The database row decides when a token expires. The cookie lasts longer, so that the page can say "expired".
 */
const sealSeconds = 24 * 60 * 60;

/** A cookie that cannot be read counts as none. */
export async function readToken(kind: Kind, jar?: Jar): Promise<string | undefined> {
  const seal = (jar ?? (await cookies())).get(cookieFor(kind).name)?.value;
  if (!seal) return undefined;
  const token = sharedTokens().get(`${kind} ${seal}`) ?? (await unseal(kind, seal));
  if (token) sharedTokens().set(`${kind} ${seal}`, token);
  return token;
}

async function unseal(kind: Kind, seal: string): Promise<string | undefined> {
  for (const password of sharedServices().keys.cookiePasswords) {
    const content = await unsealData<Partial<Record<Kind, string>>>(seal, {
      password,
      ttl: sealSeconds,
    }).catch(() => undefined);
    if (content?.[kind]) return content[kind];
  }
  return undefined;
}

export async function sealToken(kind: Kind, token: string): Promise<void> {
  const [password = ""] = sharedServices().keys.cookiePasswords;
  const value = await sealData({ [kind]: token }, { password, ttl: sealSeconds });
  sharedTokens().set(`${kind} ${value}`, token);
  (await cookies()).set({ ...cookieFor(kind), value });
}

export async function forgetToken(kind: Kind): Promise<void> {
  (await cookies()).delete(cookieFor(kind));
}

function cookieFor(kind: Kind): {
  name: string;
  secure: boolean;
  httpOnly: true;
  sameSite: "lax";
  path: "/";
} {
  const secure = sharedServices().appUrl.protocol === "https:";
  return {
    name: `${secure ? "__Host-" : ""}regain_${kind}`,
    secure,
    httpOnly: true,
    sameSite: "lax",
    path: "/",
  };
}
