import { type CountryCode, parsePhoneNumberFromString } from "libphonenumber-js";
import type { BaseServices } from "@/lib/base/services";

export type PhoneRules = { defaultCountry: CountryCode; countries: CountryCode[] };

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
  const phone = parsePhoneNumberFromString(onFile, defaultCountry);
  if (!phone?.isPossible() || phone.ext) return undefined;
  // A range newer than the library's tables counts as the main country of its calling code.
  const country = phone.country ?? phone.getPossibleCountries()[0];
  return country && countries.includes(country) ? phone.number : undefined;
}
