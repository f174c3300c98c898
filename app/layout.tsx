import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { Site } from "@/components/layout/site";
import { ProblemScreen } from "@/components/screens/problem";
import { ProvideFaultScreen } from "@/components/ui/fault-screen";
import { currentContext } from "@/lib/web/context";
import "@/components/styles/index.css";

export const metadata: Metadata = { robots: { index: false }, icons: "/icon.svg" };
export const viewport: Viewport = { colorScheme: "light dark" };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { config, language, mode } = await currentContext();
  return (
    <html lang={language}>
      <body>
        <Site brand={config.brand} isDemo={mode === "demo"}>
          <ProvideFaultScreen screen={<ProblemScreen problem="unavailable" reason="service.unavailable" />}>
            {children}
          </ProvideFaultScreen>
        </Site>
      </body>
    </html>
  );
}
