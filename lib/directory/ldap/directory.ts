import { SetupError } from "@/lib/config/setup-error";
import type { Foundation } from "@/lib/context";
import type { OutsideDirectory } from "../directory";
import type { LdapSettings } from "./settings";

export async function openLdapDirectory(_: Foundation, settings: LdapSettings): Promise<OutsideDirectory> {
  throw new SetupError(`directory.type: "${settings.type}" is not available`);
}
