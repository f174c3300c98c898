import type { PasswordJudge } from "@/lib/base/password-policy/policy";
import type { BaseContext, BaseServices } from "@/lib/base/services";
import type { Outbox } from "@/lib/delivery/outbox";
import type { Directory } from "@/lib/directory/directory";

/** One per process, made by lib/operation/open-services.ts. */
export type Services = BaseServices & {
  directory: Directory;
  outbox: Outbox;
  /** A service, so that a process loads the word lists once however many bundles Next makes. */
  judgePassword: PasswordJudge;
};

/** The services, with the IP address and language of the request that is being served. */
export type Context = Services & BaseContext;
