import { connection } from "next/server";
import { stepPaths } from "@/lib/rules/steps";
import { redirectFromPage } from "@/lib/web/pages";

export default async function HomePage(): Promise<never> {
  await connection();
  redirectFromPage(stepPaths.identity);
}
