import { z } from "zod";
import { privateUrl, type Variables } from "./values";

const roles = z.array(z.string().min(1));

export const helpDeskSchema = z.strictObject({
  passMinutes: z.number().positive().max(60).default(15),
  waitHours: z.number().positive().max(720).optional(),
  roleClaim: z.string().min(1).default("roles"),
  agentRoles: roles.default(["agent"]),
  supervisorRoles: roles.default(["supervisor"]),
  scope: z
    .string()
    .regex(/(^| )openid( |$)/, 'must include "openid"')
    .default("openid profile email"),
  sessionMinutes: z.number().positive().max(480).default(30),
});

export const deskVariables = {
  DESK_OIDC_ISSUER: privateUrl.optional(),
  DESK_OIDC_CLIENT_ID: z.string().optional(),
  DESK_OIDC_CLIENT_SECRET: z.string().optional(),
};

/** The console needs all three, or none. */
export function findMissingDeskVariables(variables: Variables): string[] {
  const names = Object.keys(deskVariables);
  const unset = names.filter((name) => !variables[name]);
  return unset.length === names.length
    ? []
    : unset.map((name) => `${name}: is needed for staff to sign in at /desk`);
}
