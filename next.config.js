/** @type {import("next").NextConfig} */
export default {
  agentRules: false,
  devIndicators: false,
  poweredByHeader: false,
  // `npm run check` does this, and the first `npm run demo` should not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname, resolveAlias: { "next-intl/config": "./lib/web/intl.ts" } },
  experimental: { serverActions: { bodySizeLimit: "64kb" } },
};
