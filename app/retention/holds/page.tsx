import type { ReactNode } from 'react';
import { viewerMay } from '../../_lib/caller';
import { requirePermission, titled } from '../../_lib/page';
import { Holds } from './holds';

export const generateMetadata = titled((messages) => messages.holds.title);

export default async function HoldsPage(): Promise<ReactNode> {
  await requirePermission('read-retention');
  return <Holds mayKeep={await viewerMay('keep-retention')} />;
}
