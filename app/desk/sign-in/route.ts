import { redirect } from "next/navigation";
import { beginSignIn } from "@/lib/flows/console/oidc";
import { sealToken } from "@/lib/web/cookies";
import { deskPath, requireConsole } from "@/lib/web/desk";

/** A link, because the content security policy lets no form lead to another site. */
export async function GET(): Promise<never> {
  const context = await requireConsole();
  const begun = await beginSignIn(context).catch((fault) =>
    context.log.error({ fault }, "staff sign-in failed"),
  );
  if (!begun) redirect(deskPath({ notice: "sign-in-failed" }));
  await sealToken("staff_pending", begun.pending);
  redirect(begun.url);
}
