import { guardDemo } from "@/lib/web/dev";

/** A screen asks its neighbouring routes for news. A fixture never has any. */
async function noNews(): Promise<Response> {
  await guardDemo();
  return Response.json(null);
}

export { noNews as GET, noNews as POST };
