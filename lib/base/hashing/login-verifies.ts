import { type PresetName, presets } from "../config/presets";
import { formatOf } from "./recognise";

/** Whether the preset's stock login can check a password against this stored hash. */
export function loginVerifies(name: PresetName, stored: string): boolean {
  const preset = presets[name];
  const format = formatOf(stored);
  if (preset.type !== "sql" || !format) return false;
  const { formats, bcryptPrefixes } = preset.verifies;
  if (!formats.includes(format)) return false;
  return format !== "bcrypt" || (bcryptPrefixes?.some((prefix) => stored.startsWith(prefix)) ?? true);
}
