import type { ReactNode } from "react";
import { Inbox } from "@/components/dev/inbox";
import { readInbox } from "@/lib/delivery/demo/inbox";
import { guardDemo } from "@/lib/web/dev";
import { endWait } from "./actions";

export default async function InboxPage(): Promise<ReactNode> {
  const captured = await readInbox(await guardDemo());
  return <Inbox messages={captured.toReversed()} endWait={endWait} />;
}
