import { z } from "zod";
import { httpDirectorySchema } from "@/lib/directory/http/settings";
import { ldapDirectorySchema } from "@/lib/directory/ldap/settings";
import { sqlDirectorySchema } from "@/lib/directory/sql/settings";

export const directorySchema = z
  .discriminatedUnion("type", [
    z.strictObject({ type: z.literal("built-in") }),
    sqlDirectorySchema,
    ldapDirectorySchema,
    httpDirectorySchema,
  ])
  .default({ type: "built-in" });
