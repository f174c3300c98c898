import type { ReactNode } from "react";
import { Gallery, type GalleryChoices } from "@/components/dev/gallery";
import { namesByLanguage } from "@/lib/base/wording/names";
import { countSegments } from "@/lib/delivery/spending";
import { guardDemo } from "@/lib/web/dev";
import { composeSamples } from "./messages";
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
  // Rendered here, because hot reload updates pages but not route handlers.
  const emails = (await composeSamples(context, "email")).map(({ kind, html }) => ({
    state: kind,
    src: `gallery/emails/${kind}?${query}`,
    srcDoc: html,
  }));
  const texts = (await composeSamples(context, "sms")).map(({ kind, text }) => ({
    state: kind,
    text,
    segments: countSegments(text),
  }));
  return (
    <Gallery
      choices={{ language, theme, width }}
      languageNames={namesByLanguage(context.config)}
      groups={[...screens, { name: "Email", frames: emails }]}
      texts={texts}
    />
  );
}
