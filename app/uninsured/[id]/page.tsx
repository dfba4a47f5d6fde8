import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, read, titled } from '@/app/_lib/page';
import { showCase } from '@/services/uninsured/show-case';
import { CasePage } from './case-page';

export const generateMetadata = titled((messages) => messages.uninsured.title);

export default async function Page({ params }: PageProps): Promise<ReactNode> {
  const { id } = await params;
  const view = await read(showCase, { id });
  return <CasePage key={id} withoutOwners={view} isKeeper={await viewerMay('keep-uninsured')} />;
}
