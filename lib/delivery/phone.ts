import { type CountryCode, type PhoneNumber, parsePhoneNumberFromString } from "libphonenumber-js";
import type { BaseServices } from "@/lib/base/services";
import { simplifyCharacters } from "@/lib/rules/identity/characters";

export type PhoneRules = { defaultCountry: CountryCode; countries: CountryCode[] };

/** These have country codes of their own, but their people are customers of US companies, on US networks. */
const usTerritories: CountryCode[] = ["PR", "VI", "GU", "MP", "AS"];

export function phoneRulesOf({ config, env }: Pick<BaseServices, "config" | "env">): PhoneRules {
  const { countries, defaultCountry } = config.delivery.sms;
  const senderCountry = parsePhoneNumberFromString(env.TWILIO_FROM ?? "")?.country ?? defaultCountry;
  return {
    defaultCountry,
    countries: countries ?? [...new Set(["US", "CA", defaultCountry, senderCountry] as const)],
  };
}

/** The number in E.164, if it is one and its country is allowed. */
export function toAllowedNumber(
  onFile: string,
  { defaultCountry, countries }: PhoneRules,
): string | undefined {
  const phone = readNumber(onFile, defaultCountry);
  if (!phone?.isPossible() || phone.ext) return undefined;
  // A range newer than the library's tables counts as the main country of its calling code.
  const country = phone.country ?? phone.getPossibleCountries()[0];
  if (!country) return undefined;
  const isAllowed =
    countries.includes(country) || (usTerritories.includes(country) && countries.includes("US"));
  return isAllowed ? phone.number : undefined;
}

function readNumber(text: string, defaultCountry: CountryCode): PhoneNumber | undefined {
  const phone = parsePhoneNumberFromString(simplifyCharacters(text), defaultCountry);
  if (phone?.countryCallingCode !== "52" || phone.ext) return phone;
  // Mexico dropped the prefixes 1, 01, 044 and 045 in 2019. Records still hold them.
  const current = /^(?:0?1|04[45])(\d{10})$/.exec(phone.nationalNumber)?.[1];
  return current ? parsePhoneNumberFromString(`+52${current}`) : phone;
}
