import type { Facts } from "./identity/fields";

export type Profile = Facts & { username: string; phone?: string; language?: string };

export type Customer = Profile & {
  /** Never changes and is never reused. Recoveries and answers are keyed by it. */
  id: string;
  disabled: boolean;
  passwordHash?: string;
  /** Changes whenever the password does, and not when a stranger fails to sign in. */
  revision: string;
};
