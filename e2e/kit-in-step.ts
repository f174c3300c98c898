import type { CustomerInput } from "@/lib/flows/import/save-customer";
import type { customKinds, IdentityField } from "@/lib/rules/identity/fields";
import type { Language } from "@/lib/rules/languages";
import type { Channel, Template } from "@/lib/rules/message";
import type { Step } from "@/lib/rules/steps";
import type * as kit from "./kit";
import type { CustomKind } from "./kit/names";

type Same<One, Other> = [One, Other] extends [Other, One] ? true : false;
/** Leaves out the keys that stand for a company's own fields. */
type KnownKey<Shape> = keyof { [Key in keyof Shape as object extends Record<Key, 1> ? never : Key]: 1 } &
  keyof Shape;
type AllTrue<Checks extends true[]> = Checks;

/** The kit is published alone and repeats these types. `tsc` fails here when one of them drifts. */
export type KitIsInStep = AllTrue<
  [
    Same<kit.Step, Step>,
    Same<kit.Channel, Channel>,
    Same<kit.MessageKind, Template["kind"]>,
    Same<kit.Language, Language>,
    Same<kit.IdentityField, IdentityField>,
    Same<CustomKind, (typeof customKinds)[number]>,
    Same<Required<kit.Customer>, Required<Pick<CustomerInput, KnownKey<CustomerInput>>>>,
  ]
>;
