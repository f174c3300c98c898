import { redirect } from "next/navigation";
import { currentContext } from "@/lib/web/context";

/** Where password managers send a customer to change their password. */
export async function GET(): Promise<never> {
  const { signIn } = (await currentContext()).config;
  redirect(signIn.changePasswordUrl ?? (signIn.enabled ? "/account/password" : "/recover"));
}
