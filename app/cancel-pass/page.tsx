import type { ReactNode } from "react";
import { ConfirmScreen } from "@/components/screens/confirm";
import { ResultScreen } from "@/components/screens/result";
import { findPassRequestByToken } from "@/lib/records/pass-requests";
import { guard } from "@/lib/web/pages";
import { cancelPass } from "./actions";

type Props = { searchParams: Promise<{ token?: string }> };

/** Mail scanners open every link, so opening this changes nothing. */
export default async function CancelPassPage({ searchParams }: Props): Promise<ReactNode> {
  const token = String((await searchParams).token);
  const { request } = await guard(async (context) => ({
    request: await findPassRequestByToken(context, token),
  }));
  if (!request) return <ResultScreen topic="cancelPass.invalid" />;
  return <ConfirmScreen topic="cancelPass.confirm" action={cancelPass} hidden={{ token }} />;
}
