import { connection } from "next/server";
import { stepPaths } from "@/lib/rules/steps";
import { leavePage } from "@/lib/web/pages";

export default async function HomePage(): Promise<never> {
  await connection();
  leavePage(stepPaths.identity);
}
