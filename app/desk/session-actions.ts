"use server";

import { signInSampleStaff, signOutStaff } from "@/lib/flows/console/session";
import { problemPath } from "@/lib/rules/page-problems";
import { handleButton, textOf } from "@/lib/web/actions";
import { forgetToken, sealToken } from "@/lib/web/cookies";
import { deskPath, requireStaff } from "@/lib/web/desk";

export async function signInAsSample(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    const token = await signInSampleStaff(
      context,
      textOf(form, "role") === "supervisor" ? "supervisor" : "agent",
    );
    if (!token) return problemPath("missing");
    await sealToken("staff", token);
    return "/desk";
  });
}

export async function signOut(): Promise<void> {
  await handleButton(async () => {
    await signOutStaff(await requireStaff("agent"));
    await forgetToken("staff");
    return deskPath({ notice: "signed-out" });
  });
}
