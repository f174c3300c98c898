import { redirect } from "next/navigation";
import { connection } from "next/server";

async function goOn() {
  "use server";
  redirect("/bare");
}

/** The least that a step can cost in Next: a page with one form, and an action that only redirects. */
export default async function BarePage() {
  await connection();
  return (
    <form action={goOn}>
      <button type="submit">Continue</button>
    </form>
  );
}
