import { answerStrength } from "@/lib/web/strength";

/** Step 4's strength hint. Asking costs no try and does not count as activity. */
export function POST(request: Request): Promise<Response> {
  return answerStrength(request, "recovery");
}
