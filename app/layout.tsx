import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { Site } from "@/components/layout/site";
import { WithFallbacks } from "@/components/screens/problem";
import { nameLanguages } from "@/lib/base/wording/names";
import { sitePath } from "@/lib/rules/base-path";
import { directionOf } from "@/lib/rules/languages";
import { currentContext } from "@/lib/web/context";
import "@/components/styles/index.css";

// The tag overrides a proxy's "no-referrer", under which a form posted without JavaScript has a null Origin.
export const metadata: Metadata = { robots: { index: false }, referrer: "same-origin" };
export const viewport: Viewport = { colorScheme: "light dark" };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { config, language, mode } = await currentContext();
  const languages = nameLanguages(config, config.languages);
  const isBranded = config.brand.stylesheet !== undefined || Object.keys(config.brand.colors).length > 0;
  return (
    <html lang={language} dir={directionOf(language)}>
      <body>
        <link rel="icon" href={sitePath(config.brand.logo ? "/brand/logo" : "/icon.svg")} />
        {isBranded && <link rel="stylesheet" href={sitePath("/brand/theme.css")} precedence="brand" />}
        <Site brand={config.brand} languages={languages} isDemo={mode === "demo"}>
          <WithFallbacks>{children}</WithFallbacks>
        </Site>
      </body>
    </html>
  );
}
