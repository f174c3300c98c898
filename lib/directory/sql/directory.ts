import { SetupError } from "@/lib/config/setup-error";
import type { Foundation } from "@/lib/context";
import type { OutsideDirectory } from "../directory";
import type { SqlSettings } from "./settings";

export async function openSqlDirectory(_: Foundation, settings: SqlSettings): Promise<OutsideDirectory> {
  throw new SetupError(`directory.type: "${settings.type}" is not available`);
}
