import { Webhook } from "standardwebhooks";
import { type Provider, readRetryAfter, unanswered } from "../provider";

/** Posts events to the company's site, as the Standard Webhooks specification describes. */
export function createWebhookProvider({ url, secret }: { url: string; secret: string }): Provider {
  const signer = new Webhook(secret);

  async function call(request: RequestInit): Promise<Response | undefined> {
    const response = await fetch(url, { ...request, redirect: "manual" }).catch(() => undefined);
    await response?.body?.cancel().catch(() => {});
    return response;
  }

  return {
    name: "webhook",
    channel: "webhook",

    async send({ id, message: { text } }, signal) {
      // Each attempt is signed anew, because receivers refuse an old timestamp.
      const signedAt = new Date();
      const headers = {
        "content-type": "application/json",
        "webhook-id": id,
        "webhook-timestamp": `${Math.floor(signedAt.getTime() / 1000)}`,
        "webhook-signature": signer.sign(id, signedAt, text),
      };
      const response = await call({ method: "POST", headers, body: text, signal });
      if (!response) return unanswered(signal);
      if (response.ok) return { sent: true };
      const { status } = response;
      return {
        sent: false,
        reason: `http_${status}`,
        retry: status !== 410,
        needsOperator: status < 500 && status !== 429,
        pauseSeconds: readRetryAfter(response.headers.get("retry-after")),
      };
    },

    async check(signal) {
      return (await call({ method: "HEAD", signal }))
        ? { ok: true, advice: "The host answers. Only a real event shows whether it takes the signature." }
        : { ok: false, advice: "WEBHOOK_URL did not answer. Check its host and certificate." };
    },
  };
}
