import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Gallery, type GalleryChoices } from "@/components/dev/gallery";
import { namesByLanguage } from "@/lib/base/wording/names";
import { countSegments } from "@/lib/delivery/spending";
import { sitePath } from "@/lib/rules/base-path";
import { guardDemo } from "@/lib/web/dev";
import { groupsOf } from "./groups";
import { composeSamples } from "./messages";
import { PreviewStatus } from "./preview-status";

type Props = { searchParams: Promise<Partial<GalleryChoices>> };

/** One screen or one group at a time, because hot reload redraws every frame at each edit. */
export default async function GalleryPage({ searchParams }: Props): Promise<ReactNode> {
  const context = await guardDemo();
  const { language } = context;
  const { theme = "light", width = "375", show = "step-1-empty" } = await searchParams;
  const query = new URLSearchParams({ language, theme });

  const groups = groupsOf(context);
  const open =
    groups.find((group) => [group, ...group.screens].some(({ name }) => name === show)) ?? notFound();
  // Rendered here, because hot reload updates pages but not route handlers.
  const emails = open.name === "email" ? await composeSamples(context, "email") : [];
  const frames = open.screens
    .filter(({ name }) => show === open.name || show === name)
    .map(({ state, path }) => ({
      state,
      src: `${sitePath(path)}?${query}`,
      srcDoc: emails.find(({ kind }) => kind === state)?.html,
    }));
  const texts = (open.name === "sms" ? await composeSamples(context, "sms") : []).map(({ kind, text }) => ({
    state: kind,
    text,
    segments: countSegments(text),
  }));
  return (
    <Gallery
      languageNames={namesByLanguage(context.config)}
      choices={{ language, theme, width, show }}
      {...{ groups, open, frames, texts }}
    >
      <PreviewStatus appUrl={context.appUrl} listsKeys />
    </Gallery>
  );
}
