import { isIP } from "node:net";
import { domainOf } from "./sender";

/**
 * The name to say in EHLO. In a container, whose host name has no dot, Nodemailer would say [127.0.0.1],
 * which relays refuse.
 */
export function chooseGreetingName(machineName: string, appUrl: URL, from: string): string {
  return [machineName, appUrl.hostname].find(isDomainName) ?? domainOf(from);
}

function isDomainName(name: string): boolean {
  return (
    /^[a-z\d-]+(\.[a-z\d-]+)+$/i.test(name) &&
    !isIP(name) &&
    !/\.(local|localdomain|localhost|invalid)$/i.test(name)
  );
}
