import { wordingForKit } from "@/lib/base/kit-wording";
import { namesByLanguage } from "@/lib/base/wording/names";
import { findLanguage } from "@/lib/rules/languages";
import { guardDemo, refuseControl } from "@/lib/web/dev";

export async function GET(request: Request): Promise<Response> {
  const context = await guardDemo();
  const languages = Object.keys(namesByLanguage(context.config));
  const asked = new URL(request.url).searchParams.get("language") ?? context.language;
  const language = findLanguage(asked, languages);
  if (!language) return refuseControl(400, `language: must be one of ${languages.join(", ")}`);
  return Response.json(wordingForKit(context, language));
}
