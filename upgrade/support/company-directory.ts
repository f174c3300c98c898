import type { Customer } from "@/e2e/kit/customer";
import { type HttpStandIn, serveOnLoopback } from "@/e2e/stand-ins/http";

export type CompanyDirectory = HttpStandIn & { env: Record<string, string>; hasStored(): boolean };

/**
 * An HTTP directory of one customer, which stores a password and never confirms it. The reference stand-in
 * cannot serve here: it draws its own ids, and refuses the signatures of a clock that is set back.
 */
export async function startCompanyDirectory(
  { id, customer }: { id: string; customer: Customer },
  { hasStored }: { hasStored: boolean },
): Promise<CompanyDirectory> {
  const { password: _password, questions: _questions, ...details } = customer;
  const server = await serveOnLoopback(({ path, body }) => {
    if (path === "/set-password") {
      hasStored = true;
      return "hang";
    }
    if (path !== "/find-customer") return { status: 404 };
    const query = JSON.parse(body);
    const record = { ...details, id, disabled: false, passwordVersion: hasStored ? "2" : "1" };
    const isTheirs = query.id === id || query.username === customer.username;
    return { status: 200, json: { customers: isTheirs ? [record] : [] } };
  });
  const secret = `whsec_${btoa("a sample key for a sample directory")}`;
  return {
    ...server,
    env: { DIRECTORY_URL: server.url, DIRECTORY_SECRET: secret },
    hasStored: () => hasStored,
  };
}
