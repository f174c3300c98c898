import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ConfigStatus } from "@/components/dev/config-status";
import { ScreenMarker } from "@/components/dev/screen-marker";
import { Still } from "@/components/dev/still";
import { guardDemo } from "@/lib/web/dev";
import { sharedPreview } from "@/lib/web/shared-services";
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
  // A frame leaves this to the gallery around it.
  const preview = framed ? undefined : sharedPreview();
  return (
    <>
      {preview && <ConfigStatus problems={preview.problems} version={preview.version} />}
      {framed ? <Still>{screen}</Still> : screen}
      <ScreenMarker theme={theme} />
    </>
  );
}
