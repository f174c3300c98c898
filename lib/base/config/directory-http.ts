import { z } from "zod";
import { directoryTimeout } from "./values";

export const httpDirectorySchema = z.strictObject({
  type: z.literal("http").describe("Your site answers three signed calls."),
  timeoutSeconds: directoryTimeout,
});

export type HttpSettings = z.output<typeof httpDirectorySchema>;
