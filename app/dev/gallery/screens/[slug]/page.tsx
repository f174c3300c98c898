import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Still } from "@/components/dev/still";
import { guardDemo } from "@/lib/web/dev";
import { screensOf, slugOf } from "../../screens";

type Props = {
  params: Promise<{ slug: string }>;
  searchParams: Promise<{ theme?: string; framed?: string }>;
};

export default async function GalleryScreenPage({ params, searchParams }: Props): Promise<ReactNode> {
  const screens = Object.entries(screensOf(await guardDemo())).flatMap(([group, states]) =>
    Object.entries(states).map(([state, screen]) => [slugOf(group, state), screen] as const),
  );
  const screen = new Map(screens).get((await params).slug) ?? notFound();
  const { theme, framed } = await searchParams;
  return (
    <>
      {framed ? <Still>{screen}</Still> : screen}
      <div hidden data-theme={theme} />
    </>
  );
}
