import { parsePhoneNumberFromString } from "libphonenumber-js";
import type { PhoneRules } from "./phone";
import type { Health } from "./provider";

/** Carriers there take no text from a sender name. */
const needANumber = ["US", "CA"];

export function isMessagingService(from: string): boolean {
  return /^MG\w{32}$/.test(from);
}

function isSenderName(from: string): boolean {
  return /[a-z]/i.test(from) && !isMessagingService(from);
}

/** 21612 says that this sender has no route to this number. With a sender name, that holds for a whole country. */
export function isSendersFault(code: number | undefined, from: string): boolean {
  return code === 21612 && isSenderName(from);
}

/** What can be told of TWILIO_FROM without sending a text. */
export function checkSender(from: string, { countries, defaultCountry }: PhoneRules): Health {
  const unreachable = isSenderName(from) ? countries.filter((country) => needANumber.includes(country)) : [];
  if (unreachable.length > 0) {
    // The US and Canada are allowed by default, even for a company that has no customer there.
    const ok = !unreachable.includes(defaultCountry) && unreachable.length < countries.length;
    return {
      ok,
      advice: `TWILIO_FROM is a sender name, which cannot reach ${unreachable.join(" or ")}. Use a number or a Messaging Service, or list only other countries in delivery.sms.countries.`,
    };
  }
  const mayNeedRegistration =
    isMessagingService(from) || parsePhoneNumberFromString(from)?.countryCallingCode === "1";
  const registration =
    mayNeedRegistration && countries.includes("US")
      ? " US carriers drop texts from a number without 10DLC registration or toll-free verification, so see for yourself that yours has it."
      : "";
  return { ok: true, advice: `Texts go to numbers in ${countries.join(", ")}.${registration}` };
}
