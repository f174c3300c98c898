import { writeFileSync } from "node:fs";
import { z } from "zod";
import { configSchema } from "@/lib/base/config/config";
import { createToken } from "@/lib/base/keys/token";
import type { Command } from "../terminal/command";

const schemaFile = "regain.schema.json";

export const command: Command = {
  summary: "Write a config file, its JSON Schema and a .env with a fresh secret, where they are missing",
  async run() {
    const { identity, questions } = configSchema.parse({});
    create("regain.config.json", toJson({ $schema: `./${schemaFile}`, identity, questions }));
    create(schemaFile, toJson(describeConfig()));
    create(".env", envTemplate(createToken()), 0o600);
    console.log('\nFill in .env and keep it out of version control. Then run "regain doctor".');
    return 0;
  },
};

function describeConfig(): object {
  return z.toJSONSchema(configSchema, {
    io: "input",
    // The newest draft that editors support in full.
    target: "draft-7",
    override({ zodSchema, jsonSchema }) {
      // JSON Schema has no flag for "any case", so such a pattern would reject valid values.
      const ignoresCase = zodSchema._zod.def.checks?.some(
        (check) => check instanceof z.core.$ZodCheckRegex && check._zod.def.pattern.ignoreCase,
      );
      if (ignoresCase) delete jsonSchema.pattern;
    },
  });
}

function create(file: string, content: string, mode?: number): void {
  try {
    writeFileSync(file, content, { flag: "wx", mode });
    console.log(`Wrote ${file}`);
  } catch (fault) {
    if ((fault as NodeJS.ErrnoException).code !== "EEXIST") throw fault;
    console.log(`Kept ${file}, which was already there`);
  }
}

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function envTemplate(secret: string): string {
  return `# Back this up apart from the database: stored customers cannot be read without it.
REGAIN_SECRET=${secret}

# Where customers reach Regain, such as https://recover.example.com
APP_URL=
# postgres://USER:PASSWORD@HOST/DATABASE
DATABASE_URL=

# The sender, and either Resend or an SMTP server
MAIL_FROM=
RESEND_API_KEY=
SMTP_URL=

# How many proxies stand between customers and Regain
TRUSTED_PROXY_HOPS=0
`;
}
