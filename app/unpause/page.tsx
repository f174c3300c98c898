import type { ReactNode } from "react";
import { ConfirmScreen } from "@/components/screens/confirm";
import { ResultScreen } from "@/components/screens/result";
import { createToken } from "@/lib/base/keys/token";
import { findPauseLink } from "@/lib/records/pause-links";
import { guard } from "@/lib/web/pages";
import { confirmLink } from "./actions";

type Props = { searchParams: Promise<{ token?: string }> };

/** Mail scanners open every link, so opening this changes nothing. */
export default async function PauseLinkPage({ searchParams }: Props): Promise<ReactNode> {
  const token = String((await searchParams).token);
  const { link } = await guard(async (context) => ({ link: await findPauseLink(context, token) }));
  if (!link || link.deviceHash) return <ResultScreen topic="pauseLink.invalid" />;
  return (
    <ConfirmScreen topic="pauseLink.confirm" action={confirmLink} hidden={{ token, page: createToken() }} />
  );
}
