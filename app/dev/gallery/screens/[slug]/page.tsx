import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { guardDemo } from "@/lib/web/dev";
import { screensOf, slugOf } from "../../screens";

type Props = { params: Promise<{ slug: string }>; searchParams: Promise<{ theme?: string }> };

export default async function GalleryScreenPage({ params, searchParams }: Props): Promise<ReactNode> {
  const screens = Object.entries(screensOf(await guardDemo())).flatMap(([group, states]) =>
    Object.entries(states).map(([state, screen]) => [slugOf(group, state), screen] as const),
  );
  return (
    <>
      {new Map(screens).get((await params).slug) ?? notFound()}
      <div hidden data-theme={(await searchParams).theme} />
    </>
  );
}
