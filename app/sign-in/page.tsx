import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SignInForm } from "@/components/forms/sign-in";
import { Card } from "@/components/layout/card";
import { currentContext } from "@/lib/web/context";
import { submitSignIn } from "./actions";

export default async function SignInPage(): Promise<ReactNode> {
  const { enabled, url } = (await currentContext()).config.signIn;
  if (!enabled && url) redirect(url);
  return (
    <Card>
      <SignInForm form={{ action: submitSignIn }} />
    </Card>
  );
}
