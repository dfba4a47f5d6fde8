import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/tag';
import { Status } from '@/components/value';
import type { insurerStatuses } from '@/domain/insurers';

export function InsurerTags({
  status,
  missing,
}: {
  status: (typeof insurerStatuses)[number];
  missing: string[];
}): ReactNode {
  const t = useTranslations('insurers');
  return (
    <>
      <Status list="insurerStatus" code={status} tones={{ licensed: 'good', withdrawn: 'bad' }} />{' '}
      {missing.length > 0 && <Tag tone="warning">{t('incomplete')}</Tag>}
    </>
  );
}
