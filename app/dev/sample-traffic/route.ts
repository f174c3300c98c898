import { z } from "zod";
import { addSampleTraffic } from "@/lib/operation/overview/sample-traffic";
import { demoControl } from "@/lib/web/dev";

export const POST = demoControl(z.strictObject({}), async (context) =>
  Response.json({ visits: await addSampleTraffic(context) }),
);
