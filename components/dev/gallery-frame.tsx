"use client";

import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from "react";

type Props = { src: string; srcDoc?: string; title: string; width: string; isAlone: boolean };

/** Among others it loads its screen only while visible, because hot reload redraws every loaded frame at each edit. */
export function GalleryFrame({ src, srcDoc, title, width, isAlone }: Props): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [isInSight, setInSight] = useState(false);
  const [height, setHeight] = useState(640);
  useEffect(() => {
    if (isAlone) return setInSight(true);
    const observer = new IntersectionObserver((changes) =>
      setInSight(changes.at(-1)?.isIntersecting ?? false),
    );
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, [isAlone]);

  function fitHeight({ currentTarget }: SyntheticEvent<HTMLIFrameElement>): void {
    setHeight(Math.max(height, currentTarget.contentDocument?.documentElement.scrollHeight ?? 0));
  }

  return (
    <div ref={holder}>
      <iframe
        // A new element, because a new src would add to the browser's history.
        key={String(isInSight)}
        title={title}
        {...{ width, height }}
        {...(isInSight && { src, srcDoc, onLoad: fitHeight })}
        inert
      />
    </div>
  );
}
