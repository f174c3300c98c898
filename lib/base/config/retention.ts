import { z } from "zod";

const days = z.number().positive().max(36_500);

export const retentionSchema = z
  .strictObject({
    recoveryDays: days.default(1).describe("Recoveries, from their expiry."),
    messageDays: days
      .default(7)
      .describe("The records of messages, from their expiry, and the demo's inbox."),
    auditDays: days.default(365).describe("Audit rows, which hold IP addresses."),
    anonymousAuditDays: days.default(7).describe("Audit rows that name no account."),
  })
  .refine(({ anonymousAuditDays, auditDays }) => anonymousAuditDays <= auditDays, {
    path: ["anonymousAuditDays"],
    error: "must not be above retention.auditDays",
  });
