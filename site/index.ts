// Published as "regain/site", for the company's own server. It needs only Node 20.

export { hasEnrolled, RegainError, reportSignIn } from "./calls";
export { enrolmentLink } from "./link";
export type { AccountId, Regain } from "./settings";
