import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";

type GalleryScreen = { name: string; state: string; path: string };
export type GalleryGroup = { name: string; title: string; screens: GalleryScreen[] };

type Props = { groups: GalleryGroup[]; open: GalleryGroup; shown: string; linkTo(name: string): string };

/** Every group, the states of the one that is open, and a link to each screen's own page. */
export function GalleryIndex({ groups, open, shown, linkTo }: Props): ReactNode {
  const link = (name: string, label: string, isCurrent = name === shown): ReactNode => (
    <a key={name} href={linkTo(name)} aria-current={isCurrent || undefined}>
      {label}
    </a>
  );
  return (
    <nav className="index" aria-label="Index">
      <p>
        <b>Group</b>
        {groups.map((group) => link(group.screens[0]?.name ?? group.name, group.title, group === open))}
      </p>
      {open.screens.length > 0 && (
        <p>
          <b>State</b>
          {open.screens.map(({ name, state }) => link(name, state))}
          {link(open.name, "all together")}
        </p>
      )}
      <details>
        <summary>Every screen on a page of its own</summary>
        {groups
          .filter(({ screens }) => screens.length > 0)
          .map(({ title, screens }) => (
            <p key={title}>
              <b>{title}</b>
              {screens.map(({ state, path }) => (
                <a key={state} href={sitePath(path)}>
                  {state}
                </a>
              ))}
            </p>
          ))}
      </details>
    </nav>
  );
}
