import { answerStrength } from "@/lib/web/strength";

/** The strength hint of the form that changes a password. */
export function POST(request: Request): Promise<Response> {
  return answerStrength(request, "session");
}
