import { cookies } from "next/headers";
import type { Step } from "@/lib/rules/steps";
import { type CookieKind, cookieNameOf, seal, unseal } from "./seals";
import { sharedServices } from "./shared-services";

type Jar = { get(name: string): { value: string } | undefined };

export async function readToken(kind: CookieKind, jar?: Jar): Promise<string | undefined> {
  const value = (jar ?? (await cookies())).get(cookieNameOf(kind))?.value;
  return (await unseal(kind, value))?.token;
}

/** `reached` is the step that a recovery goes on to. */
export async function sealToken(kind: CookieKind, token: string, reached?: Step): Promise<void> {
  (await cookies()).set({ ...cookieFor(kind), value: await seal(kind, token, reached) });
}

export async function forgetToken(kind: CookieKind): Promise<void> {
  (await cookies()).delete(cookieFor(kind));
}

function cookieFor(kind: CookieKind): {
  name: string;
  secure: boolean;
  httpOnly: true;
  sameSite: "lax";
  path: "/";
} {
  const secure = sharedServices().appUrl.protocol === "https:";
  return { name: cookieNameOf(kind), secure, httpOnly: true, sameSite: "lax", path: "/" };
}
