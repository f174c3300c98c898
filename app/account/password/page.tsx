import type { ReactNode } from "react";
import { ChangePasswordForm } from "@/components/forms/change-password";
import { Card } from "@/components/layout/card";
import { guardSession } from "@/lib/web/pages";
import { submitPassword } from "./actions";

export default async function ChangePasswordPage(): Promise<ReactNode> {
  const { context, customer } = await guardSession("account");
  return (
    <Card>
      <ChangePasswordForm
        form={{ action: submitPassword }}
        username={customer.username}
        rules={context.config.password}
      />
    </Card>
  );
}
