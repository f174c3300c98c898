import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { type Brand, type BrandPicture, brandPictures } from "@/lib/rules/brand";

export function BrandMark({ brand }: { brand: Brand }): ReactNode {
  const picture = (light: BrandPicture, dark: BrandPicture, alt: string): ReactNode => (
    <picture>
      {brand[dark] && (
        <source srcSet={sitePath(`/brand/${brandPictures[dark]}`)} media="(prefers-color-scheme: dark)" />
      )}
      <img src={sitePath(`/brand/${brandPictures[light]}`)} alt={alt} />
    </picture>
  );
  return (
    <p className="brand">
      {brand.logo && picture("logo", "darkLogo", "")}
      {brand.wordmark ? picture("wordmark", "darkWordmark", brand.name) : <span>{brand.name}</span>}
    </p>
  );
}
