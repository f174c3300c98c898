import type { ReactNode } from "react";

/** An extension is dialled after a pause, which a comma asks for. */
export function PhoneLink({ phone }: { phone: string }): ReactNode {
  const dialled = phone.replace(/\s*(ext\.?|x)\s*(?=\d+$)/i, ",").replace(/[^\d+,]/g, "");
  return (
    <a className="phone" href={`tel:${dialled}`} dir="ltr">
      {phone}
    </a>
  );
}
