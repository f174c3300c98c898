import { z } from "zod";

export const httpDirectorySchema = z.strictObject({
  type: z.literal("http"),
  timeoutSeconds: z.number().positive().max(15).default(10),
});

export type HttpSettings = z.output<typeof httpDirectorySchema>;
