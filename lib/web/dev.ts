import { notFound } from "next/navigation";
import type { z } from "zod";
import { describeIssues } from "@/lib/base/config/read-settings";
import { readBody } from "@/lib/base/read-body";
import type { Context } from "@/lib/flows/context";
import { currentContext } from "./context";

/** Answers 404 outside the demo. The server blocks /dev in production too, so either guard is enough. */
export async function guardDemo(): Promise<Context> {
  const context = await currentContext();
  return context.mode === "demo" ? context : notFound();
}

/** A test control that takes JSON. */
export function demoControl<Input>(
  schema: z.ZodType<Input> | ((context: Context) => z.ZodType<Input>),
  run: (context: Context, input: Input) => Promise<Response>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    const context = await guardDemo();
    const json = parseJson(await readBody(request));
    if (json === undefined) return refuseControl(400, "The body must be JSON of at most 64 KB");
    const input = (typeof schema === "function" ? schema(context) : schema).safeParse(json);
    return input.success ? run(context, input.data) : refuseControl(400, ...describeIssues(input.error));
  };
}

export function refuseControl(status: number, ...problems: string[]): Response {
  return Response.json({ problems }, { status });
}

function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}
