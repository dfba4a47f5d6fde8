'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/form/form';
import { record } from '@/domain/record';
import { verifyJournalAction } from '../actions';

const noFields = record({});

export function VerifyButton(): ReactNode {
  const t = useTranslations('verification');
  const router = useRouter();
  return (
    <Form
      schema={noFields}
      submit={() => verifyJournalAction({})}
      onDone={() => router.refresh()}
      submitLabel={t('verify')}
    />
  );
}
