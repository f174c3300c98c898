import type { ReactNode } from "react";
import { GalleryFrame } from "./gallery-frame";
import "./gallery.css";

export type GalleryChoices = { language: string; theme: string; width: string };

type Props = {
  choices: GalleryChoices;
  languageNames: Record<string, string>;
  groups: { name: string; frames: { state: string; src: string; srcDoc?: string }[] }[];
  texts: { state: string; text: string; segments: number }[];
};

const switches: Record<"theme" | "width", Record<string, string>> = {
  theme: { light: "Light", dark: "Dark" },
  width: { 320: "320 px", 375: "375 px", 768: "768 px", 1200: "1200 px" },
};

/** A tool for designers, so its own words are not in messages/. */
export function Gallery({ choices, languageNames, groups, texts }: Props): ReactNode {
  return (
    <div className="gallery" lang="en" dir="ltr" data-theme={choices.theme}>
      <title>Gallery</title>
      <h1>Gallery</h1>
      <nav aria-label="Switches">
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
      {groups.map(({ name, frames }) => (
        <section key={name}>
          <h2>{name}</h2>
          {frames.map(({ state, src, srcDoc }) => (
            <figure key={state}>
              <figcaption>
                <a href={src}>{state}</a>
              </figcaption>
              <GalleryFrame
                src={`${src}&framed=1`}
                srcDoc={srcDoc}
                title={`${name}: ${state}`}
                width={choices.width}
              />
            </figure>
          ))}
        </section>
      ))}
      <section>
        <h2>SMS</h2>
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
