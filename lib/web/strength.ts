import { type Asker, hintStrength } from "@/lib/flows/strength/hint";
import { currentContext } from "./context";
import { readToken } from "./cookies";

/** Answers `{ password }` with `{ strength }`, or with `{}` when there is nothing to say. */
export async function answerStrength(request: Request, cookie: Asker["cookie"]): Promise<Response> {
  // A parser's error quotes its input, so it must not reach the log.
  const password: unknown = (await request.json().catch(() => undefined))?.password;
  if (typeof password !== "string") return Response.json({}, { status: 400 });
  const context = await currentContext();
  try {
    const strength = await hintStrength(context, { cookie, token: await readToken(cookie) }, password);
    return strength === "tooMany" ? Response.json({}, { status: 429 }) : Response.json({ strength });
  } catch (fault) {
    context.log.error({ fault }, "request failed");
    return Response.json({}, { status: 503 });
  }
}
