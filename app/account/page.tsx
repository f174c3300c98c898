import type { ReactNode } from "react";
import { Card } from "@/components/layout/card";
import { AccountScreen } from "@/components/screens/account";
import { findEnrolment } from "@/lib/records/enrolments";
import { guardSession, orUnavailable } from "@/lib/web/pages";
import { submitSignOut } from "./actions";

type Props = { searchParams: Promise<{ saved?: string }> };

export default async function AccountPage({ searchParams }: Props): Promise<ReactNode> {
  const { context, customer } = await guardSession("account");
  const { saved } = await searchParams;
  return (
    <Card>
      <AccountScreen
        username={customer.username}
        hasQuestions={(await orUnavailable(context, findEnrolment(context, customer.id))) !== undefined}
        saved={saved === "password" || saved === "questions" ? saved : undefined}
        signOut={submitSignOut}
      />
    </Card>
  );
}
