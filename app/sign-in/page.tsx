import type { ReactNode } from "react";
import { SignInForm } from "@/components/forms/sign-in";
import { Card } from "@/components/layout/card";
import { submitSignIn } from "./actions";

export default function SignInPage(): ReactNode {
  return (
    <Card>
      <SignInForm form={{ action: submitSignIn }} />
    </Card>
  );
}
