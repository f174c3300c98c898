import type { Config } from "@/lib/base/config/config";
import type { Role } from "@/lib/rules/desk";

type Claims = Record<string, unknown>;

/** `name` is a claim's whole name, which may be a URL, or else a path such as "realm_access.roles". */
export function findClaim(claims: Claims, name: string): unknown {
  return (
    claims[name] ??
    name.split(".").reduce<unknown>((parent, key) => (parent as Claims | undefined)?.[key], claims)
  );
}

export function roleOf(
  claims: Claims,
  { roleClaim, agentRoles, supervisorRoles }: Config["helpDesk"],
): Role | undefined {
  const held = [findClaim(claims, roleClaim)].flat();
  if (supervisorRoles.some((role) => held.includes(role))) return "supervisor";
  return agentRoles.some((role) => held.includes(role)) ? "agent" : undefined;
}
