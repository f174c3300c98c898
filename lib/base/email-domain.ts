import { domainToASCII, domainToUnicode } from "node:url";

// Node reads a domain as a URL's host: it would cut at "/", decode "%41" and turn "0x7f.1" into an IP address.
// So only a name that is international, and holds no such syntax, is converted.
const domainName = /(?<=@)(?:[\w.-]|\P{ASCII})+$/u;
const international = /\P{ASCII}|(?:^|\.)xn--/iu;

/** lena@grün.example as lena@xn--grn-ioa.example. Any other text comes back as it is. */
export function withAsciiDomain(address: string): string {
  return convertDomain(address, domainToASCII);
}

/** The reverse of `withAsciiDomain`. */
export function withUnicodeDomain(address: string): string {
  return convertDomain(address, domainToUnicode);
}

function convertDomain(address: string, convert: (domain: string) => string): string {
  return address.replace(domainName, (domain) => (international.test(domain) && convert(domain)) || domain);
}
