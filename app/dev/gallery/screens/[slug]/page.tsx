import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ScreenMarker } from "@/components/dev/screen-marker";
import { Still } from "@/components/dev/still";
import { guardDemo } from "@/lib/web/dev";
import { PreviewStatus } from "../../preview-status";
import { screensOf, slugOf } from "../../screens";

type Props = {
  params: Promise<{ slug: string }>;
  searchParams: Promise<{ theme?: string; framed?: string }>;
};

export default async function GalleryScreenPage({ params, searchParams }: Props): Promise<ReactNode> {
  const context = await guardDemo();
  const screens = Object.entries(screensOf(context)).flatMap(([group, states]) =>
    Object.entries(states).map(([state, screen]) => [slugOf(group, state), screen] as const),
  );
  const screen = new Map(screens).get((await params).slug) ?? notFound();
  const { theme, framed } = await searchParams;
  return (
    <>
      {/* A frame leaves this to the gallery around it. */}
      {!framed && <PreviewStatus appUrl={context.appUrl} />}
      {framed ? <Still>{screen}</Still> : screen}
      <ScreenMarker theme={theme} />
    </>
  );
}
