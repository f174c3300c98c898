import type { ReactNode } from "react";
import { Card } from "@/components/layout/card";
import { AccountScreen } from "@/components/screens/account";
import { guardAccount } from "@/lib/web/pages";
import { submitSignOut } from "./actions";

export default async function AccountPage(): Promise<ReactNode> {
  const { customer } = await guardAccount();
  return (
    <Card>
      <AccountScreen username={customer.username} signOut={submitSignOut} />
    </Card>
  );
}
