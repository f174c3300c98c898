import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SignInForm, type SignInNotice } from "@/components/forms/sign-in";
import { Card } from "@/components/layout/card";
import { SignInElsewhere } from "@/components/screens/sign-in-elsewhere";
import { findSession } from "@/lib/flows/account/session";
import type { Context } from "@/lib/flows/context";
import { currentContext } from "@/lib/web/context";
import { readToken } from "@/lib/web/cookies";
import { type PageProps, readPause } from "@/lib/web/pages";
import { submitSignIn } from "./actions";

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  const context = await currentContext();
  const { enabled, url } = context.config.signIn;
  if (!enabled && url) redirect(url);
  if (!enabled) return <SignInElsewhere />;
  const notice = (await searchParams).notice === "cookies" ? "noCookie" : await findSignedOut(context);
  return (
    <Card>
      <SignInForm form={{ action: submitSignIn, state: await readPause(context) }} notice={notice} />
    </Card>
  );
}

async function findSignedOut(context: Context): Promise<SignInNotice | undefined> {
  const token = await readToken("session");
  // The form is worth showing even while the database is down.
  const isOver =
    token &&
    (await findSession(context, token).then(
      (session) => !session,
      () => false,
    ));
  return isOver ? "signedOut" : undefined;
}
