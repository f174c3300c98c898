import type { RecoveryControls } from "@/components/layout/step-layout";
import type { Context } from "@/lib/flows/context";
import type { Recovery } from "@/lib/flows/recovery/state";
import { timeLeftOf } from "@/lib/rules/lifetime";
import { startOver } from "./start-over";

export function controlsOf(context: Context, recovery: Recovery): RecoveryControls {
  return { id: recovery.id, timeLeft: timeLeftOf(recovery, context.now()), startOver };
}
