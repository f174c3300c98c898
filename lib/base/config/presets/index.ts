import { activeDirectory } from "./active-directory";
import { aspnetIdentity } from "./aspnet-identity";
import { betterAuth } from "./better-auth";
import { devise } from "./devise";
import { django } from "./django";
import { laravel } from "./laravel";
import type { Preset } from "./preset";
import { wordpress } from "./wordpress";

export const presetNames = [
  "django",
  "laravel",
  "wordpress",
  "devise",
  "better-auth",
  "aspnet-identity",
  "active-directory",
] as const;

export type PresetName = (typeof presetNames)[number];

export const presets: Record<PresetName, Preset> = {
  django,
  laravel,
  wordpress,
  devise,
  "better-auth": betterAuth,
  "aspnet-identity": aspnetIdentity,
  "active-directory": activeDirectory,
};

export function presetNamesOf(type: Preset["type"]): PresetName[] {
  return presetNames.filter((name) => presets[name].type === type);
}
