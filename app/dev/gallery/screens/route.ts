import { guardDemo } from "@/lib/web/dev";
import { groupsOf } from "../groups";

export async function GET(): Promise<Response> {
  return Response.json(
    groupsOf(await guardDemo()).flatMap(({ title, screens }) =>
      screens.map((screen) => ({ ...screen, group: title })),
    ),
  );
}
