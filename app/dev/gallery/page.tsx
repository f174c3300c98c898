import type { ReactNode } from "react";
import { Gallery, type GalleryChoices } from "@/components/dev/gallery";
import { compose } from "@/lib/delivery/compose";
import { countSegments } from "@/lib/delivery/spending";
import { guardDemo } from "@/lib/web/dev";
import { sampleContents } from "./messages";
import { screensOf, slugOf } from "./screens";

type Props = { searchParams: Promise<Partial<GalleryChoices>> };

export default async function GalleryPage({ searchParams }: Props): Promise<ReactNode> {
  const context = await guardDemo();
  const { language } = context;
  const { theme = "light", width = "375" } = await searchParams;
  const query = new URLSearchParams({ language, theme });

  const screens = Object.entries(screensOf(context)).map(([name, states]) => ({
    name,
    frames: Object.keys(states).map((state) => ({
      state,
      src: `gallery/screens/${slugOf(name, state)}?${query}`,
    })),
  }));
  const emails = Object.keys(sampleContents).map((state) => ({
    state,
    src: `gallery/emails/${state}?${query}`,
  }));
  const texts = Object.values(sampleContents).map((content) => {
    const { text } = compose(context, () => "", { channel: "sms", to: "", language, content });
    return { state: content.kind, text, segments: countSegments(text) };
  });
  return (
    <Gallery
      choices={{ language, theme, width }}
      groups={[...screens, { name: "Email", frames: emails }]}
      texts={texts}
    />
  );
}
