import { z } from "zod";

export const brandSchema = z.strictObject({
  name: z
    .string()
    .regex(/^\P{Cc}{1,60}$/u, "must be one line of 1 to 60 characters")
    .default("Regain"),
  support: z
    .strictObject({
      phone: z.string().min(1).optional(),
      email: z.email().optional(),
      url: z.url({ protocol: /^https?$/ }).optional(),
    })
    .prefault({}),
});

export type Brand = z.output<typeof brandSchema>;
