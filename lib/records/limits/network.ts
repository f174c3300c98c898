import ipaddr from "ipaddr.js";

/** One IPv6 subscriber holds a whole /64, so it counts as one address. */
export function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  if (parsed.kind() === "ipv4") return parsed.toString();
  return `${ipaddr.fromByteArray(parsed.toByteArray().fill(0, 8))}/64`;
}

/** The /24 or /48 that an address is in: the least that is routed, and so the least that one attacker may hold. */
export function blockOf(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return parsed
    .toByteArray()
    .slice(0, parsed.kind() === "ipv4" ? 3 : 6)
    .join(".");
}

/** Enough to tell one network from another, and too little to find a household. */
export function maskIpAddress(address: string | null): string | undefined {
  if (!address || !ipaddr.isValid(address)) return undefined;
  const parsed = ipaddr.process(address);
  if (parsed.kind() === "ipv4") return parsed.toString().replace(/\d+$/, "•");
  return `${parsed.toNormalizedString().split(":").slice(0, 3).join(":")}:•`;
}
