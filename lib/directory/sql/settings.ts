import { z } from "zod";

export const sqlDirectorySchema = z.strictObject({ type: z.literal("sql") });

export type SqlSettings = z.output<typeof sqlDirectorySchema>;
