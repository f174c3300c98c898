import { eq, sql } from "drizzle-orm";
import { smsSpending } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";
import type { Message } from "@/lib/rules/message";

const gsmText = /^[\n\r -_a-~£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà€]*$/;
const gsmEscapes = /[[\\\]^{|}~€]/g;

/** One character outside GSM-7 turns the whole text into UCS-2. A split text loses room to headers. */
export function countSegments(text: string): number {
  const [length, whole, part] = gsmText.test(text)
    ? [text.length + (text.match(gsmEscapes)?.length ?? 0), 160, 153]
    : [text.length, 70, 67];
  return length <= whole ? 1 : Math.ceil(length / part);
}

export type Charge = { refund(): Promise<void> };

/**
 * Counts the text against today's cap in one statement. Undefined, with nothing counted, if it does not fit.
 * The last part of the cap is kept for codes.
 */
export async function chargeFor(
  { db, config, now }: BaseServices,
  { text, kind }: Pick<Message, "text" | "kind">,
): Promise<Charge | undefined> {
  const { segmentsPerDay, codeReserve } = config.delivery.sms;
  const cap = kind === "code" ? segmentsPerDay : Math.floor(segmentsPerDay * (1 - codeReserve));
  const [day, segments] = [now().toISOString().slice(0, 10), countSegments(text)];
  if (segments > cap) return undefined;
  const total = sql`${smsSpending.segments} + ${segments}`;
  const charged = await db
    .insert(smsSpending)
    .values({ day, segments })
    .onConflictDoUpdate({
      target: smsSpending.day,
      set: { segments: total },
      setWhere: sql`${total} <= ${cap}`,
    })
    .returning();
  if (charged.length === 0) return undefined;
  return {
    async refund() {
      await db
        .update(smsSpending)
        .set({ segments: sql`${smsSpending.segments} - ${segments}` })
        .where(eq(smsSpending.day, day));
    },
  };
}
