/** @type {import("next").NextConfig} */
export default {
  agentRules: false,
  // Unset during a build. Next reads this file again at start, when the path of APP_URL is known.
  assetPrefix: globalThis.regainBasePath,
  compiler: {
    async runAfterProductionCompile({ distDir }) {
      (await import("./lib/web/server/movable-assets.js")).makeAssetsMovable(distDir);
    },
  },
  devIndicators: false,
  // Nothing uses the image optimiser, so its route is closed.
  images: { unoptimized: true },
  poweredByHeader: false,
  // `npm run check` does this, and the first `npm run demo` should not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname, resolveAlias: { "next-intl/config": "./lib/web/intl.ts" } },
  experimental: {
    // Production never serves the gallery, and should not hold it in memory.
    preloadEntriesOnStart: false,
    serverActions: { bodySizeLimit: "64kb" },
  },
};
