import { type AccountId, type Regain, urlOf } from "./settings";
import { signToken } from "./token";

const lifeSeconds = 5 * 60;

/**
 * A link that opens the questions form, once, within 5 minutes.
 * The form does not ask for the password, so make a link only for a customer who has just given theirs.
 */
export function enrolmentLink(regain: Regain, accountId: AccountId): string {
  return urlOf(regain, `/enrol?token=${signToken(regain, accountId, "regain-enrol", lifeSeconds)}`);
}
