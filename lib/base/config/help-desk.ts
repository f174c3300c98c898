import { z } from "zod";
import { privateUrl, type Variables } from "./values";

const roles = z.array(z.string().min(1));

export const helpDeskSchema = z.strictObject({
  passMinutes: z.number().positive().max(60).default(15).describe("The life of a pass from staff."),
  waitHours: z
    .number()
    .positive()
    .max(720)
    .optional()
    .describe(
      "Lets a customer ask for a pass, which is sent after this wait. A demo with no config file has 24.",
    ),
  roleClaim: z
    .string()
    .min(1)
    .default("roles")
    .describe("The OpenID claim that holds staff's roles. A dot leads into a nested one."),
  agentRoles: roles.default(["agent"]).describe("The roles that make an agent."),
  supervisorRoles: roles.default(["supervisor"]).describe("The roles that make a supervisor."),
  scope: z
    .string()
    .regex(/(^| )openid( |$)/, 'must include "openid"')
    .default("openid profile email")
    .describe("What Regain asks the OpenID provider for. Add the scope that releases your claim."),
  sessionMinutes: z
    .number()
    .positive()
    .max(480)
    .default(30)
    .describe("How long staff stay signed in. A withdrawn role lasts until then."),
});

export const deskVariables = {
  DESK_OIDC_ISSUER: privateUrl
    .optional()
    .describe("Your OpenID provider, which turns on the help desk's console."),
  DESK_OIDC_CLIENT_ID: z.string().optional().describe("Regain's client there."),
  DESK_OIDC_CLIENT_SECRET: z.string().optional().describe("Its secret."),
};

/** The console needs all three, or none. */
export function findMissingDeskVariables(variables: Variables): string[] {
  const names = Object.keys(deskVariables);
  const unset = names.filter((name) => !variables[name]);
  return unset.length === names.length
    ? []
    : unset.map((name) => `${name}: is needed for staff to sign in at /desk`);
}
