import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/tag';

export function listHref(list: string, make?: string): string {
  return `/codes?${new URLSearchParams(make ? { list, make } : { list }).toString()}`;
}

export function CodeStatus({ retired }: { retired: boolean }): ReactNode {
  const t = useTranslations('codeLists');
  return retired ? <Tag>{t('retired')}</Tag> : <Tag tone="good">{t('inUse')}</Tag>;
}
