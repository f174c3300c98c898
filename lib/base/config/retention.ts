import { z } from "zod";

const days = z.number().positive().max(36_500);

export const retentionSchema = z
  .strictObject({
    recoveryDays: days.default(1),
    messageDays: days.default(7),
    auditDays: days.default(365),
    anonymousAuditDays: days.default(7),
  })
  .refine(({ anonymousAuditDays, auditDays }) => anonymousAuditDays <= auditDays, {
    path: ["anonymousAuditDays"],
    error: "must not be above retention.auditDays",
  });
