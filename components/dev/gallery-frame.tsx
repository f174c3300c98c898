"use client";

import { type ReactNode, useEffect, useRef } from "react";

/** Inert, or each error summary would take the focus and scroll the gallery. The caption opens a live copy. */
export function GalleryFrame(props: { src: string; title: string; width: string }): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => fitHeight(frame.current), []);
  return (
    <iframe
      {...props}
      title={props.title}
      ref={frame}
      height={640}
      loading="lazy"
      inert
      onLoad={() => fitHeight(frame.current)}
    />
  );
}

function fitHeight(frame: HTMLIFrameElement | null): void {
  const page = frame?.contentDocument?.documentElement;
  if (frame && page) frame.height = String(page.scrollHeight);
}
