import { SetupError } from "@/lib/config/setup-error";
import type { Foundation } from "@/lib/context";
import type { OutsideDirectory } from "../directory";
import type { HttpSettings } from "./settings";

export async function openHttpDirectory(_: Foundation, settings: HttpSettings): Promise<OutsideDirectory> {
  throw new SetupError(`directory.type: "${settings.type}" is not available`);
}
