import { z } from "zod";
import { httpUrl, type Variables } from "./values";

export const deliverySchema = z.strictObject({});

export const deliveryVariables = {
  MAIL_FROM: z
    .string()
    .regex(/^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/, "must be an address, or Name <address>")
    .optional(),
  RESEND_API_KEY: z.string().optional(),
  RESEND_BASE_URL: httpUrl.optional(),
};

/** Settings that make sense only beside another. */
export function findMissingCompanions(variables: Variables): string[] {
  if (variables.RESEND_API_KEY && !variables.MAIL_FROM) return ["MAIL_FROM: is needed to send email"];
  return [];
}

export function findMissingProvider(variables: Variables): string[] {
  if (variables.RESEND_API_KEY) return [];
  return ["RESEND_API_KEY: is not set; codes need a provider, and email needs MAIL_FROM too"];
}
