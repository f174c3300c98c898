import { getCountries } from "libphonenumber-js";
import { z } from "zod";
import { privateUrl, signingSecret, type Variables } from "./values";

const country = z.enum(getCountries(), 'must be a two-letter country code in capitals, such as "US"');
const rate = z.int().min(1).max(10_000);

export const deliverySchema = z.strictObject({
  emailFirst: z
    .enum(["resend", "smtp"])
    .default("resend")
    .describe('Whether "resend" or "smtp" is tried first. The other is the backup.'),
  timeoutSeconds: z
    .number()
    .positive()
    .max(60)
    .default(10)
    .describe("The time allowed for one request to a provider."),
  lateAfterSeconds: z.number().positive().max(600).default(20).describe("When step 4 calls a code late."),
  keepSentMinutes: z
    .int()
    .min(0)
    .max(60)
    .default(0)
    .describe(
      "How long a sent email is kept, encrypted, for SMTP to send if Resend fails it later. Needs `RESEND_WEBHOOK_SECRET`.",
    ),
  perSecond: z
    .strictObject({
      resend: rate.default(2).describe("Resend requests a second, for each instance."),
      smtp: rate.default(100).describe("SMTP messages a second, for each instance."),
      twilio: rate.default(100).describe("Twilio requests a second, for each instance."),
    })
    .prefault({}),
  sms: z
    .strictObject({
      defaultCountry: country.default("US").describe("The country of numbers without a `+` prefix."),
      countries: z
        .array(country)
        .min(1)
        .optional()
        .describe(
          "Where texts may go. By default the US with its territories, Canada, the default country and the sender's.",
        ),
      segmentsPerDay: z
        .int()
        .min(0)
        .max(1_000_000_000)
        .default(1000)
        .describe("The cap on billed segments in a UTC day, for all instances together."),
      codeReserve: z
        .number()
        .min(0)
        .max(1)
        .default(0.25)
        .describe("The share of the daily cap that notices cannot use. They wait for the next day."),
    })
    .prefault({}),
});

function isSmtpUrl(text: string): boolean {
  const url = URL.parse(text);
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol)) return false;
  try {
    decodeURIComponent(`${url.username}:${url.password}`);
  } catch {
    return false;
  }
  return /^\/?(\?(require|ignore)TLS=true)?$/.test(url.pathname + url.search + url.hash);
}

export const deliveryVariables = {
  MAIL_FROM: z
    .string()
    .regex(/^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/, "must be an address, or Name <address>")
    .optional()
    .describe("The sender of email: an address, or `Name <address>`."),
  RESEND_API_KEY: z
    .string()
    .regex(/^[!-~]+$/, "must have no spaces or line breaks")
    .optional()
    .describe("Sends email through Resend. A key that may only send is enough."),
  RESEND_BASE_URL: privateUrl.optional().describe("A stand-in for Resend's API."),
  RESEND_WEBHOOK_SECRET: signingSecret.optional().describe("Verifies Resend's bounce reports."),
  SMTP_URL: z
    .string()
    .refine(
      isSmtpUrl,
      "must be smtp[s]://user:password@host:port, with any symbols in the password percent-encoded " +
        "and no option but ?requireTLS=true or ?ignoreTLS=true",
    )
    .optional()
    .describe(
      "Sends email through `smtp://user:password@host` (STARTTLS, port 587) or `smtps://…` (port 465).",
    ),
  SMTP_HELO_NAME: z
    .string()
    .regex(
      /^([a-z\d-]+(\.[a-z\d-]+)*|\[[a-z\d.:]+\])$/i,
      "must be a host name, or an IP address in square brackets",
    )
    .optional()
    .describe(
      "The name in SMTP's greeting. By default the first domain name among the machine's, `APP_URL`'s and `MAIL_FROM`'s.",
    ),
  SMTP_OAUTH_TOKEN_URL: privateUrl.optional().describe("The token endpoint, to log in to SMTP by OAuth2."),
  SMTP_OAUTH_CLIENT_ID: z.string().optional().describe("The OAuth2 application's id."),
  SMTP_OAUTH_CLIENT_SECRET: z.string().optional().describe("Its secret."),
  SMTP_OAUTH_REFRESH_TOKEN: z
    .string()
    .optional()
    .describe("For Google. Without it, the grant is client credentials."),
  SMTP_OAUTH_SCOPE: z
    .string()
    .optional()
    .describe("By default Microsoft 365's, or none with a refresh token."),
  TWILIO_ACCOUNT_SID: z
    .string()
    .regex(/^AC\w+$/, "must be the account's SID, which starts with AC")
    .optional()
    .describe("Sends texts through Twilio."),
  TWILIO_AUTH_TOKEN: z
    .string()
    .optional()
    .describe(
      "Logs in to Twilio, and verifies its reports. Without it, Regain never learns of an undelivered text.",
    ),
  TWILIO_API_KEY_SID: z
    .string()
    .regex(/^SK\w+$/, "must be the key's SID, which starts with SK")
    .optional()
    .describe("An API key to log in with instead. It must be allowed to create and list messages."),
  TWILIO_API_KEY_SECRET: z.string().optional().describe("Its secret."),
  TWILIO_FROM: z.string().optional().describe("A number, a sender name or a Messaging Service SID."),
  TWILIO_BASE_URL: privateUrl.optional().describe("A stand-in for Twilio's API."),
  WEBHOOK_URL: privateUrl.optional().describe("Receives an event for each new password and enrolment."),
  WEBHOOK_SECRET: signingSecret
    .optional()
    .describe("Signs those events: `echo whsec_$(openssl rand -base64 32)`."),
};

type Name = keyof typeof deliveryVariables;

const twilioNames: Name[] = ["TWILIO_ACCOUNT_SID", "TWILIO_AUTH_TOKEN", "TWILIO_FROM"];
const twilioKeyNames: Name[] = ["TWILIO_API_KEY_SID", "TWILIO_API_KEY_SECRET"];
const oauthNames: Name[] = ["SMTP_OAUTH_TOKEN_URL", "SMTP_OAUTH_CLIENT_ID", "SMTP_OAUTH_CLIENT_SECRET"];

const dependents: { given: Name[]; unless?: Name[]; needed: Name[]; purpose: string }[] = [
  { given: ["RESEND_API_KEY", "SMTP_URL"], needed: ["MAIL_FROM"], purpose: "send email" },
  {
    given: [...oauthNames, "SMTP_OAUTH_REFRESH_TOKEN", "SMTP_OAUTH_SCOPE"],
    needed: ["SMTP_URL", ...oauthNames],
    purpose: "log in to SMTP by OAuth2",
  },
  { given: twilioNames, unless: twilioKeyNames, needed: twilioNames, purpose: "send text messages" },
  {
    given: twilioKeyNames,
    needed: ["TWILIO_ACCOUNT_SID", ...twilioKeyNames, "TWILIO_FROM"],
    purpose: "send text messages",
  },
  { given: ["WEBHOOK_URL"], needed: ["WEBHOOK_SECRET"], purpose: "sign webhooks" },
];

/** Reports each variable that is unset although another one needs it. */
export function findMissingDependents(variables: Variables): string[] {
  const isSet = (name: Name): boolean => !!variables[name];
  const missing = dependents
    .filter(({ given, unless = [] }) => given.some(isSet) && !unless.some(isSet))
    .flatMap(({ needed, purpose }) =>
      needed.filter((name) => !variables[name]).map((name) => `${name}: is needed to ${purpose}`),
    );
  const lacksMailbox = oauthNames.some(isSet) && URL.parse(variables.SMTP_URL ?? "")?.username === "";
  return lacksMailbox
    ? [...missing, "SMTP_URL: needs the mailbox as its user for OAuth2, as in smtp://help%40example.com@host"]
    : missing;
}

export function findMissingProvider(variables: Variables): string[] {
  if (variables.RESEND_API_KEY || variables.SMTP_URL || variables.TWILIO_ACCOUNT_SID) return [];
  return [
    "RESEND_API_KEY: is not set, nor is SMTP_URL or TWILIO_ACCOUNT_SID; codes need one of them, and email needs MAIL_FROM too",
  ];
}
