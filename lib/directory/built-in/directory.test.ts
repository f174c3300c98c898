import { eq } from "drizzle-orm";
import { customers } from "@/db/schema";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { hasPassword, openTestBed } from "@/lib/testing";
import { describeDirectory } from "../testing/contract";
import { usernameIndex } from "./directory";

describeDirectory("built-in", async () => {
  const bed = await openTestBed();
  const rekey = (id, username) =>
    bed.db
      .update(customers)
      .set({ usernameIndex: usernameIndex(bed, username) })
      .where(eq(customers.id, id));
  return {
    bed,
    close: bed.close,
    forbidsClashes: true,
    async add(customer) {
      // Saving under a username that is taken would update its owner, so the row is made first.
      const id = await saveCustomer(bed, { username: `new ${customer.username}` });
      await rekey(id, customer.username);
      return saveCustomer(bed, customer);
    },
    async change({ id, username }, change) {
      await rekey(id, change.username ?? username);
      await saveCustomer(bed, { username, ...change });
    },
    accepts: (customer, password) => hasPassword(bed, customer, password),
  };
});
