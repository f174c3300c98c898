import { activeDirectory } from "./active-directory";
import { django } from "./django";
import type { Preset } from "./preset";

export const presetNames = ["django", "active-directory"] as const;

export type PresetName = (typeof presetNames)[number];

export const presets: Record<PresetName, Preset> = { django, "active-directory": activeDirectory };

export function presetNamesOf(type: Preset["type"]): PresetName[] {
  return presetNames.filter((name) => presets[name].type === type);
}
