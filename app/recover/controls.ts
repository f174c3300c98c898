import type { RecoveryControls } from "@/components/layout/step-layout";
import type { Context } from "@/lib/context";
import type { Recovery } from "@/lib/recovery/standing";
import { timeLeftOf } from "@/lib/recovery/time-left";
import { startOver } from "./actions";

export function controlsOf(context: Context, recovery: Recovery): RecoveryControls {
  return { id: recovery.id, timeLeft: timeLeftOf(context, recovery), startOver };
}
