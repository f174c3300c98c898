import { z } from "zod";
import { httpDirectorySchema } from "./directory-http";
import { ldapDirectorySchema } from "./directory-ldap";
import { sqlDirectorySchema } from "./directory-sql";

export const directorySchema = z
  .discriminatedUnion("type", [
    z.strictObject({ type: z.literal("built-in") }),
    sqlDirectorySchema,
    ldapDirectorySchema,
    httpDirectorySchema,
  ])
  .default({ type: "built-in" });
