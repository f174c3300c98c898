import { answerScrape } from "@/lib/operation/scrape";
import { currentContext } from "@/lib/web/context";

export async function GET(request: Request): Promise<Response> {
  return answerScrape(await currentContext(), request);
}
