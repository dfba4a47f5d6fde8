import createNextIntlPlugin from 'next-intl/plugin';

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  serverExternalPackages: ['pg-boss', 'pdfkit'],
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // Room for a certificate authority's revocation list. Data files go through route handlers.
    serverActions: { bodySizeLimit: '4mb' },
    // The cache is slow to write, and CI builds only once.
    turbopackFileSystemCacheForBuild: !process.env.CI,
  },
  turbopack: { root: import.meta.dirname },
};

export default createNextIntlPlugin('./app/_lib/i18n.ts')(config);
