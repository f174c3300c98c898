import { redirect } from "next/navigation";
import { connection } from "next/server";
import { stepPaths } from "@/lib/recovery/steps";

export default async function HomePage(): Promise<never> {
  await connection();
  redirect(stepPaths.identity);
}
