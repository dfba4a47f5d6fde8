import createNextIntlPlugin from 'next-intl/plugin';

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  serverExternalPackages: ['pg-boss', 'pdfkit'],
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Room for a certificate authority's revocation list. Data files go through route handlers.
  experimental: { serverActions: { bodySizeLimit: '4mb' } },
  turbopack: { root: import.meta.dirname },
};

export default createNextIntlPlugin('./app/_lib/i18n.ts')(config);
