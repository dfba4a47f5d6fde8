import type { ReactNode } from 'react';
import { type PageProps, requirePermission, titled } from '@/app/_lib/page';
import { Correction } from './correction';

export const generateMetadata = titled((messages) => messages.accidents.edit);

export default async function EditProtocolPage({ params }: PageProps): Promise<ReactNode> {
  await requirePermission('report-accidents');
  return <Correction id={(await params).id} />;
}
