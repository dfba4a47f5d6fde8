import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, read, titled } from '@/app/_lib/page';
import { showAccident } from '@/services/accidents/read-accident';
import { AccidentPage } from './accident-page';

export const generateMetadata = titled((messages) => messages.accidents.accident);

export default async function Page({ params }: PageProps): Promise<ReactNode> {
  const view = await read(showAccident, await params);
  return <AccidentPage withoutPersons={view} seesAll={await viewerMay('read-registers')} />;
}
