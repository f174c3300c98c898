import type { Queryable } from "@/db/client";
import type { Facts } from "@/lib/identity/fields";

export type Profile = Facts & { username: string; phone?: string; language?: string };

export type Customer = Profile & {
  /** Never changes and is never reused. Recoveries and answers are keyed by it. */
  id: string;
  disabled: boolean;
  passwordHash?: string;
  /** Changes whenever the password does. */
  revision: string;
};

/** Where customers and their passwords live. */
export type Directory = {
  findByUsername(username: string): Promise<Customer | undefined>;
  findById(id: string): Promise<Customer | undefined>;
  /** Does the same work when there is no such customer. */
  verifyPassword(customer: Customer | undefined, password: string): Promise<boolean>;
  /** False, with nothing written, if the customer has changed since being read. */
  storePassword(tx: Queryable, customer: Customer, hash: string): Promise<boolean>;
};
