import type { GalleryGroup } from "@/components/dev/gallery-index";
import type { Context } from "@/lib/flows/context";
import { sampleKinds } from "./messages";
import { screensOf, slugOf } from "./screens";

/** The names of what the gallery can show. A text message has no page, so its group lists no screens. */
export function groupsOf(context: Context): GalleryGroup[] {
  const pages = Object.entries(screensOf(context)).map(([title, states]) =>
    group(title, Object.keys(states), (state) => `screens/${slugOf(title, state)}`),
  );
  const emails = group("Email", sampleKinds, (kind) => `emails/${kind}`);
  return [...pages, emails, { name: "sms", title: "SMS", screens: [] }];
}

function group(title: string, states: string[], pathOf: (state: string) => string): GalleryGroup {
  return {
    name: title.toLowerCase().replaceAll(" ", "-"),
    title,
    screens: states.map((state) => ({
      name: slugOf(title, state),
      state,
      path: `/dev/gallery/${pathOf(state)}`,
    })),
  };
}
