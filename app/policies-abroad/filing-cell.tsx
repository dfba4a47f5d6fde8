import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/form/confirm-button';
import { Status, When } from '@/components/value';
import { formatMonth } from '@/domain/months';
import type { Filing } from '@/domain/policies-abroad';
import { declareEmptyMonthAction } from './actions';

const tones = { 'on-time': 'good', late: 'warning', due: 'info', overdue: 'bad' } as const;

export function FilingCell({ filing, mayReport }: { filing: Filing; mayReport: boolean }): ReactNode {
  const t = useTranslations('policiesAbroad');
  const { insurerCode, insurerName, month, state, receivedOn, isEmpty } = filing;
  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', columnGap: 1 }}>
      <Status list="filingState" code={state} tones={tones} />
      {receivedOn && <When value={receivedOn} />}
      {receivedOn &&
        (isEmpty ? (
          <span>{t('none')}</span>
        ) : (
          <Link href={`/policies-abroad/${month}?insurerCode=${insurerCode}`}>{t('see')}</Link>
        ))}
      {!receivedOn && mayReport && (
        <ConfirmButton
          small
          label={t('declare')}
          help={t('declareHelp', { insurer: insurerName, month: formatMonth(month) })}
          action={declareEmptyMonthAction}
          input={{ insurerCode, month }}
        />
      )}
    </Box>
  );
}
