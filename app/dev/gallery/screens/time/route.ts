import { guardDemo } from "@/lib/web/dev";

/** Screens ask `time`, `delivery` and `strength` beside their own URL. In the gallery there is nothing to report. */
async function reportNothing(): Promise<Response> {
  await guardDemo();
  return Response.json(null);
}

export { reportNothing as GET, reportNothing as POST };
