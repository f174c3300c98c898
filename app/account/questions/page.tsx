import type { ReactNode } from "react";
import { EnrolForm } from "@/components/forms/enrol";
import { Card } from "@/components/layout/card";
import { offeredQuestions } from "@/lib/base/catalogue";
import { guardSession } from "@/lib/web/pages";
import { submitQuestions } from "./actions";

export default async function EnrolPage(): Promise<ReactNode> {
  const { context, customer, scope } = await guardSession("enrolment");
  return (
    <Card>
      <EnrolForm
        form={{ action: submitQuestions }}
        username={customer.username}
        catalogue={offeredQuestions(context, context.language)}
        count={context.config.questions.count}
        asksPassword={scope === "account"}
      />
    </Card>
  );
}
