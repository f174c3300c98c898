import { z } from "zod";
import { environmentSchema } from "@/lib/base/config/environment";
import { presetNames } from "@/lib/base/config/presets";
import { httpUrl } from "@/lib/base/config/values";

/** By the name of each question, which is also its flag. A question that was passed over is absent. */
export type Answers = Record<string, string | undefined>;

type Question = {
  name: string;
  text: string;
  /** The name of the flag's value. A secret has no flag, because other users can read a command line. */
  value?: string;
  choices?: Record<string, string>;
  schema?: z.ZodType;
  /** The line of .env that the answer fills. */
  variable?: string;
  applies?(answers: Answers): boolean;
};

const { shape } = environmentSchema;
const isOutside = ({ login }: Answers): boolean => login !== undefined && login !== "built-in";

export const supportSchemas = {
  email: z.email(),
  url: httpUrl,
  phone: z.string().regex(/^\+?[\d\s().-]{5,}((x|ext\.?) ?\d+)?$/i),
};

export const questions: Question[] = [
  { name: "name", value: "TEXT", text: "Your company's name, as customers know it" },
  {
    name: "support",
    value: "CONTACT",
    text: "How a stuck customer reaches you: a phone number, email address or URL",
    schema: z
      .string()
      .refine(
        (text) => Object.values(supportSchemas).some((schema) => schema.safeParse(text).success),
        "must be a phone number, an email address or an https:// URL",
      ),
  },
  {
    name: "app-url",
    value: "URL",
    text: "Where customers will reach Regain, such as https://recover.example.com",
    variable: "APP_URL",
    schema: shape.APP_URL,
  },
  {
    name: "database",
    text: "Regain's own Postgres database, as postgres://USER:PASSWORD@HOST/DATABASE",
    variable: "DATABASE_URL",
    schema: shape.DATABASE_URL,
  },
  {
    name: "login",
    value: "SYSTEM",
    text: "The system that signs your customers in",
    choices: {
      ...Object.fromEntries(presetNames.map((name) => [name, ""])),
      "built-in": "none of these: Regain's own tables, until you set `directory` by hand",
    },
  },
  {
    name: "login-url",
    value: "URL",
    text: "The address of your sign-in page",
    schema: httpUrl,
    applies: isOutside,
  },
  {
    name: "directory",
    text: "That system's store, as postgres:// or mysql://USER:PASSWORD@HOST/DATABASE, or ldaps://ACCOUNT@HOST",
    variable: "DIRECTORY_URL",
    schema: z.url({ protocol: /^(postgres(ql)?|mysql|mariadb|ldaps?)$/, error: "must be such a URL" }),
    applies: isOutside,
  },
  {
    name: "directory-password",
    text: "The password of Regain's account on that server",
    variable: "DIRECTORY_SECRET",
    applies: ({ login }) => login === "active-directory",
  },
  { name: "mail", value: "SERVICE", text: "What sends your email", choices: { smtp: "", resend: "" } },
  {
    name: "mail-from",
    value: "SENDER",
    text: "The sender, such as Example Bank <help@example.com>",
    variable: "MAIL_FROM",
    schema: shape.MAIL_FROM,
  },
  {
    name: "smtp",
    text: "Your mail server, as smtp://USER:PASSWORD@HOST:587",
    variable: "SMTP_URL",
    schema: shape.SMTP_URL,
    applies: ({ mail }) => mail !== "resend",
  },
  {
    name: "resend",
    text: "Your Resend API key",
    variable: "RESEND_API_KEY",
    schema: shape.RESEND_API_KEY,
    applies: ({ mail }) => mail !== "smtp",
  },
  {
    name: "without-questions",
    value: "WAY",
    text: "What a customer does who has not set security questions, as nobody has at first",
    choices: {
      skip: "skips them, for the next 180 days. Their details and their mailbox are then enough",
      wait: "asks for a pass, which is sent after 24 hours unless the owner cancels it",
      "help-desk": "contacts you for a pass",
    },
  },
];

export function findProblem({ choices, schema }: Question, answer: string): string | undefined {
  if (choices && !Object.hasOwn(choices, answer)) return `must be one of: ${Object.keys(choices).join(", ")}`;
  if (/\p{Cc}/u.test(answer)) return "must be one line of text";
  return schema?.safeParse(answer).error?.issues[0]?.message;
}
