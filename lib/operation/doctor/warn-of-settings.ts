import type { Config } from "@/lib/base/config/config";
import { configSchema } from "@/lib/base/config/config";
import { isSkippingOn } from "@/lib/flows/recovery/skip";

/** Something that works, but that the operator should know. It never changes doctor's exit status. */
export type Warning = { name: string; advice: string };

export function warnOfSettings(config: Config, now: Date): Warning[] {
  const { brand, questions, helpDesk, identity, limits, directory, signIn } = config;
  const defaults = configSchema.parse({});
  const skipEnd = questions.skipUntil ? `It ends after ${questions.skipUntil}.` : "Set questions.skipUntil.";
  const advice: Record<string, string | false> = {
    brand:
      brand.name === defaults.brand.name &&
      `Pages and messages say "${brand.name}", which customers may take for phishing. Set brand.name.`,
    "brand.support":
      !Object.values(brand.support).some(Boolean) &&
      "A customer who is stuck is not told how to reach you. Set a phone, email or url.",
    "signIn.enabled":
      directory.type !== "built-in" &&
      signIn.enabled &&
      "/sign-in is a second login to your accounts. It can change a password without your own login's checks, such as a second factor. Set signIn.enabled to false, and signIn.url.",
    "signIn.url":
      !signIn.enabled &&
      !signIn.url &&
      "The last page cannot lead customers to your sign-in page. Set signIn.url.",
    "questions.whenMissing":
      isSkippingOn(config, now) &&
      `The details and the mailbox or phone are enough to take an account that has no questions. ${skipEnd}`,
    "helpDesk.waitHours":
      helpDesk.waitHours !== undefined &&
      `The details and the mailbox or phone are enough to take any account after ${helpDesk.waitHours} h, unless its owner cancels.`,
    "identity.optional":
      identity.optional.length > 0 &&
      `A guesser needs one detail fewer for a record that lacks ${identity.optional.join(" or ")}.`,
    "identity.allowTwoFields":
      identity.fields.length < 3 &&
      `Step 1 asks for only one detail beside the username, so it keeps out few.${
        identity.usernameMayBeEmail ? " Where the username is the email address, knowing that is enough." : ""
      }`,
    "limits.triesPerPauseLink":
      limits.triesPerPauseLink > defaults.limits.triesPerPauseLink &&
      `Each link past a pause gives someone with the mailbox ${limits.triesPerPauseLink} more tries at step 1.`,
  };
  return Object.entries(advice).flatMap(([name, text]) => (text ? { name, advice: text } : []));
}
