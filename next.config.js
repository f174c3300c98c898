/** @type {import("next").NextConfig} */
export default {
  agentRules: false,
  // Unset during a build. Next reads this file again at start, when the path of APP_URL is known.
  assetPrefix: globalThis.regainBasePath,
  compiler: {
    async runAfterProductionCompile({ distDir }) {
      (await import("./lib/web/server/movable-assets.js")).makeAssetsMovable(distDir);
      (await import("./lib/web/server/compress-assets.js")).compressAssets(distDir);
    },
  },
  // Left to compressed-response.ts and static-files.ts in lib/web/server.
  compress: false,
  devIndicators: false,
  // Set by cli/runtime/build.ts. With null, Next picks one.
  generateBuildId: () => process.env.REGAIN_BUILD_ID ?? null,
  // Nothing uses the image optimiser, so its route is turned off.
  images: { unoptimized: true },
  poweredByHeader: false,
  // `npm run check` checks the types, and the first `npm run demo` should not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname, resolveAlias: { "next-intl/config": "./lib/web/intl.ts" } },
  experimental: {
    // Preloading would hold every route in memory, even the gallery, which production never serves.
    preloadEntriesOnStart: false,
    serverActions: { bodySizeLimit: "64kb" },
  },
};
