import type { z } from "zod";
import type { customerSchema } from "@/lib/flows/import/save-customer";
import type { customKinds, IdentityField } from "@/lib/rules/identity/fields";
import type { Language } from "@/lib/rules/languages";
import type { Channel, Template } from "@/lib/rules/message";
import type { Step } from "@/lib/rules/steps";
import type * as kit from "./kit";
import type { CustomKind } from "./kit/names";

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
    Same<CustomKind, (typeof customKinds)[number]>,
    Same<Required<kit.Customer>, Required<z.output<typeof customerSchema>>>,
  ]
>;
