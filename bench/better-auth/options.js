import { hash, verify } from "@node-rs/argon2";
import { emailOTP } from "better-auth/plugins";
import { Pool } from "pg";
import { Resend } from "resend";

const argon2id = {
  hash: (password) => hash(password, { memoryCost: 19_456, timeCost: 2, parallelism: 1 }),
  verify: ({ hash: stored, password }) => verify(stored, password),
};

const resend = new Resend(process.env.RESEND_API_KEY);

/** Every default is left as it is, the rate limiter too. */
export const options = {
  database: new Pool({ connectionString: process.env.DATABASE_URL }),
  emailAndPassword: { enabled: true, password: process.env.HASH === "argon2id" ? argon2id : undefined },
  plugins: [
    emailOTP({
      async sendVerificationOTP({ email, otp }) {
        await resend.emails.send({ from: process.env.MAIL_FROM, to: email, subject: "Your code", text: otp });
      },
    }),
  ],
};
