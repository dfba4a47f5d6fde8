import { PHASE_PRODUCTION_SERVER } from 'next/constants.js';

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  // No page has a picture, and the optimiser at /_next/image would fetch any of the portal's paths for anyone.
  images: { unoptimized: true },
  serverExternalPackages: ['pg-boss', 'pdfkit'],
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  generateBuildId: () => process.env.BUILD_ID ?? null,
  env: { MESSAGES_ARE_COMPILED: 'true' },
  experimental: {
    // Room for a certificate authority's revocation list. Data files go through route handlers.
    serverActions: { bodySizeLimit: '4mb' },
    // The cache is slow to write, and CI builds only once.
    turbopackFileSystemCacheForBuild: !process.env.CI,
    // Nothing reads them, and they would be most of the build.
    turbopackSourceMaps: false,
    turbopackInputSourceMaps: false,
  },
  turbopack: {
    root: import.meta.dirname,
    resolveAlias: {
      // Leaves the parser of messages out of every page. See `messages/compile.ts`.
      'use-intl/format-message': './node_modules/use-intl/dist/esm/production/format-message/format-only.js',
    },
  },
};

/** @param {string} phase */
export default async function configFor(phase) {
  // The plugin looks for its file among the sources, which an installed package does not have.
  if (phase === PHASE_PRODUCTION_SERVER) return config;
  const { default: createNextIntlPlugin } = await import('next-intl/plugin');
  return createNextIntlPlugin('./app/_lib/i18n.ts')(config);
}
