import { z } from "zod";

export const httpDirectorySchema = z.strictObject({ type: z.literal("http") });

export type HttpSettings = z.output<typeof httpDirectorySchema>;
