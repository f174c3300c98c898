// The site's own names, repeated so that the kit stands alone. e2e/kit-in-step.ts holds the two together.

export type Step = "identity" | "questions" | "send" | "reset" | "done";

export type Channel = "email" | "sms";

export type MessageKind =
  | "code"
  | "password-changed"
  | "questions-changed"
  | "answers-failed"
  | "pass-requested"
  | "pass"
  | "pass-issued"
  | "pause-link";

/** A shipped language, or the tag of one that the config adds. */
export type Language = "en" | "es" | "fr" | "de" | "pt" | "ja" | "zh" | "zh-Hant" | "ar" | (string & {});

export type IdentityField =
  | "username"
  | "email"
  | "lastName"
  | "dateOfBirth"
  | "accountNumber"
  | "customerNumber"
  | "ssn"
  | "postalCode"
  | "streetNumber";

export type CustomKind = "number" | "name" | "date";
