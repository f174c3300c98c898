import { redirect } from "next/navigation";
import { finishSignIn } from "@/lib/flows/console/oidc";
import { forgetToken, readToken, sealToken } from "@/lib/web/cookies";
import { deskPath, requireConsole } from "@/lib/web/desk";

export async function GET(request: Request): Promise<never> {
  const context = await requireConsole();
  const pending = await readToken("staff_pending");
  if (!pending) redirect(deskPath({ notice: "sign-in-failed" }));
  await forgetToken("staff_pending");
  const token = await finishSignIn(context, pending, new URL(request.url).search).catch((fault) => {
    context.log.error({ fault }, "staff sign-in failed");
    redirect(deskPath({ notice: "sign-in-failed" }));
  });
  if (!token) {
    await forgetToken("staff");
    redirect(deskPath({ notice: "no-role" }));
  }
  await sealToken("staff", token);
  redirect("/desk");
}
