"use server";

import { addSampleTraffic } from "@/lib/operation/overview/sample-traffic";
import { problemPath } from "@/lib/rules/page-problems";
import { handleButton } from "@/lib/web/actions";
import { requireStaff } from "@/lib/web/desk";

export async function addSamples(): Promise<void> {
  await handleButton(async () => {
    const context = await requireStaff("supervisor");
    if (context.mode !== "demo") return problemPath("missing");
    await addSampleTraffic(context);
    return "/desk/overview?period=month";
  });
}
