"use client";

import { useSearchParams } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";

/** Keeps the rest of the query, which may say which form is shown. A layout cannot read it on the server. */
export function LanguageLink(props: ComponentProps<"a"> & { lang: string }): ReactNode {
  const query = new URLSearchParams(useSearchParams());
  query.set("lang", props.lang);
  return <a {...props} href={`?${query}`} />;
}
