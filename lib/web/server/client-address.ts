import ipaddr from "ipaddr.js";

/**
 * A client can put anything in X-Forwarded-For. Each trusted proxy appends the address that it saw,
 * so the entries are counted from the right, and those further left are ignored.
 */
export function findClientAddress(
  peer: string,
  forwardedFor: string | undefined,
  trustedHops: number,
): string {
  const chain = [...(forwardedFor?.split(",") ?? []), peer];
  const seen = withoutPort((chain.at(-1 - trustedHops) ?? peer).trim());
  const address = ipaddr.isValid(seen) ? seen : peer;
  return ipaddr.isValid(address) ? ipaddr.process(address).toString() : address;
}

/** Some load balancers write 203.0.113.7:4711 or [2001:db8::1]:4711. */
function withoutPort(entry: string): string {
  return entry.replace(/^\[(.+)\](:\d+)?$/, "$1").replace(/^([\d.]+):\d+$/, "$1");
}
