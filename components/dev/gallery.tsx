import type { ReactNode } from "react";
import { GalleryFrame } from "./gallery-frame";
import { type GalleryGroup, GalleryIndex } from "./gallery-index";
import { ScreenMarker } from "./screen-marker";
import "./gallery.css";

/** `show` is the name of a screen or of a group. */
export type GalleryChoices = { language: string; theme: string; width: string; show: string };

type Props = {
  choices: GalleryChoices;
  languageNames: Record<string, string>;
  groups: GalleryGroup[];
  open: GalleryGroup;
  frames: { state: string; src: string; srcDoc?: string }[];
  texts: { state: string; text: string; segments: number }[];
  children: ReactNode;
};

const switches: Record<"theme" | "width", Record<string, string>> = {
  theme: { light: "Light", dark: "Dark" },
  width: { 320: "320 px", 375: "375 px", 768: "768 px", 1200: "1200 px" },
};

/** A tool for designers, so its own words are not in messages/. */
export function Gallery({ choices, languageNames, groups, open, frames, texts, children }: Props): ReactNode {
  const linkTo = (show: string): string => `?${new URLSearchParams({ ...choices, show })}`;
  return (
    <div className="gallery" lang="en" dir="ltr">
      <title>Gallery</title>
      <ScreenMarker theme={choices.theme} />
      <h1>Gallery</h1>
      <GalleryIndex {...{ groups, open, linkTo }} shown={choices.show} />
      <nav className="switches" aria-label="Switches">
        {Object.entries({ language: languageNames, ...switches }).map(([name, options]) => (
          <p key={name}>
            <b>{name}</b>
            {Object.entries(options).map(([value, label]) => (
              <a
                key={value}
                href={`?${new URLSearchParams({ ...choices, [name]: value })}`}
                aria-current={choices[name as keyof GalleryChoices] === value || undefined}
              >
                {label}
              </a>
            ))}
          </p>
        ))}
      </nav>
      <div>{children}</div>
      <section aria-label={open.title}>
        {frames.map(({ state, src, srcDoc }) => (
          <figure key={state}>
            <figcaption>
              <a href={src}>
                {open.title}: {state}
              </a>
            </figcaption>
            <GalleryFrame
              src={`${src}&framed=1`}
              srcDoc={srcDoc}
              title={`${open.title}: ${state}`}
              width={choices.width}
              isAlone={frames.length === 1}
            />
          </figure>
        ))}
        {texts.map(({ state, text, segments }) => (
          <figure key={state}>
            <figcaption>
              {state}, {segments === 1 ? "1 segment" : `${segments} segments`}
            </figcaption>
            <p className="bubble" lang={choices.language} dir="auto">
              {text}
            </p>
          </figure>
        ))}
      </section>
    </div>
  );
}
