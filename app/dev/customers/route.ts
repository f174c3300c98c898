import { isOutside } from "@/lib/directory/directory";
import { customerSchemaWith, saveCustomer } from "@/lib/flows/import/save-customer";
import { demoControl, refuseControl } from "@/lib/web/dev";

export const POST = demoControl(
  ({ config }) => customerSchemaWith(config.identity.custom),
  async (context, customer) => {
    if (isOutside(context.directory)) {
      return refuseControl(
        422,
        `directory: step 1 looks in your own ${context.config.directory.type} directory, to which Regain adds nobody. ` +
          'Take "directory" out of the demo\'s config, or supply customers with the kit\'s "staging" option.',
      );
    }
    return Response.json({ id: await saveCustomer(context, customer) });
  },
);
