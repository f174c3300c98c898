/** The connection was never made, or the store said that it cannot serve: by HTTP, or as LDAP's 51 and 52. */
const turnedAway: unknown[] = [
  "ECONNREFUSED",
  "ENOTFOUND",
  "EAI_AGAIN",
  "http_429",
  "http_502",
  "http_503",
  51,
  52,
];

/**
 * Whether a store that failed to verify a password is known not to have looked at it. Any other fault may
 * be its way of saying "wrong", as when it stalls after a wrong password, and would give a guesser free tries.
 */
export function wasTurnedAway(fault: unknown): boolean {
  const { code, cause } = (fault ?? {}) as { code?: unknown; cause?: unknown };
  return turnedAway.includes(code) || (cause !== undefined && wasTurnedAway(cause));
}
