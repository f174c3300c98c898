"use server";

import { redirect } from "next/navigation";
import { findPassRequestByToken } from "@/lib/records/pass-requests";
import { textOf } from "@/lib/web/actions";
import { guardDemo } from "@/lib/web/dev";
import { shortenPassWait } from "../shorten-pass-wait";

export async function endWait(form: FormData): Promise<void> {
  const context = await guardDemo();
  const token = URL.parse(textOf(form, "link"))?.searchParams.get("token") ?? "";
  await shortenPassWait(context, await findPassRequestByToken(context, token));
  redirect("/dev/inbox");
}
