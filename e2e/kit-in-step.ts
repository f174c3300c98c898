import type { CustomerInput } from "@/lib/flows/import/save-customer";
import type { IdentityField } from "@/lib/rules/identity/fields";
import type { Language } from "@/lib/rules/languages";
import type { Channel, Template } from "@/lib/rules/message";
import type { Step } from "@/lib/rules/steps";
import type * as kit from "./kit";

type Same<One, Other> = [One, Other] extends [Other, One] ? true : false;
type AllTrue<Checks extends true[]> = Checks;

/** The kit is published alone and repeats these types. `tsc` fails here when one of them drifts. */
export type KitIsInStep = AllTrue<
  [
    Same<kit.Step, Step>,
    Same<kit.Channel, Channel>,
    Same<kit.MessageKind, Template["kind"]>,
    Same<kit.Language, Language>,
    Same<kit.IdentityField, IdentityField>,
    Same<Required<kit.Customer>, Required<CustomerInput>>,
  ]
>;
