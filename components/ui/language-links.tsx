"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import type { Language } from "@/lib/rules/languages";

type Props = { names: Record<Language, string>; current: Language };

/** Each keeps the rest of the query, which may say which form is shown. A layout cannot read it on the server. */
export function LanguageLinks({ names, current }: Props): ReactNode {
  const query = new URLSearchParams(useSearchParams());
  return Object.entries(names).map(([language, name]) => {
    query.set("lang", language);
    return (
      <a key={language} lang={language} aria-current={language === current || undefined} href={`?${query}`}>
        {name}
      </a>
    );
  });
}
