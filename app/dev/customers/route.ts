import { customerSchemaWith, saveCustomer } from "@/lib/flows/import/save-customer";
import { demoControl } from "@/lib/web/dev";

export const POST = demoControl(
  ({ config }) => customerSchemaWith(config.identity.custom),
  async (context, customer) => Response.json({ id: await saveCustomer(context, customer) }),
);
