import type { ReactNode } from 'react';
import { type PageProps, read, titled } from '@/app/_lib/page';
import { showRequest } from '@/services/injured/show-request';
import { CasePage } from './case-page';

export const generateMetadata = titled((messages) => messages.injuredCase.title);

export default async function Page({ params }: PageProps): Promise<ReactNode> {
  const { id } = await params;
  return <CasePage key={id} withoutPersons={await read(showRequest, { id })} />;
}
