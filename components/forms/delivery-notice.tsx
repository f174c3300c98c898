import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { Channel, Trouble } from "@/lib/rules/message";
import { useTranslations } from "../translations";
import { LiveDelivery } from "../ui/live-delivery";

export type Delivery = { sentTo: string; trouble?: Trouble; otherChannel?: Channel };

/** Where the code went, or why it has not arrived and what to do about it. */
export function DeliveryNotice({ sentTo, trouble, otherChannel }: Delivery): ReactNode {
  const t = useTranslations("reset");
  const values = { destination: () => <bdi dir="ltr">{sentTo}</bdi> };
  const explain = (kind: Trouble): ReactNode => (
    <div className="notice" data-trouble={kind}>
      <p>{t.rich(kind, values)}</p>
      <p>
        {otherChannel ? (
          <a href={sitePath("/recover/send")}>{t(`instead.${otherChannel}`)}</a>
        ) : (
          t("noOtherWay")
        )}
      </p>
    </div>
  );
  const sent = <p className="lead">{t.rich("sent", values)}</p>;
  return (
    <LiveDelivery trouble={trouble} views={{ sent, late: explain("late"), failed: explain("failed") }} />
  );
}
