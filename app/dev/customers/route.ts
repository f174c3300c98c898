import { customerSchema, saveCustomer } from "@/lib/flows/import/save-customer";
import { demoControl } from "@/lib/web/dev";

export const POST = demoControl(customerSchema, async (context, customer) =>
  Response.json({ id: await saveCustomer(context, customer) }),
);
