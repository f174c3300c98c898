import { currentContext } from "@/lib/web/context";
import { answerCall } from "../answer-call";

export async function POST(request: Request): Promise<Response> {
  return answerCall(await currentContext(), request, "signedIn");
}
