import type { Channel, Message } from "@/lib/delivery/message";
import type { CustomerInput } from "@/lib/directory/save-customer";
import type { IdentityField } from "@/lib/identity/fields";
import type { Language } from "@/lib/language/languages";
import type { Step } from "@/lib/recovery/steps";
import type * as kit from "./kit";

type Same<One, Other> = [One, Other] extends [Other, One] ? true : false;
type AllTrue<Checks extends true[]> = Checks;

/** The kit is published alone and repeats these types. `tsc` fails here when one of them drifts. */
export type KitIsInStep = AllTrue<
  [
    Same<kit.Step, Step>,
    Same<kit.Channel, Channel>,
    Same<kit.MessageKind, Message["kind"]>,
    Same<kit.Language, Language>,
    Same<kit.IdentityField, IdentityField>,
    Same<Required<kit.Customer>, Required<CustomerInput>>,
  ]
>;
