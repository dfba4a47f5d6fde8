import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import { useWording } from '@/components/wording';
import { decisionForm, holdForm } from '@/domain/uninsured';
import type { CaseView } from '@/services/uninsured/show-case';
import { decideCaseAction, holdCaseAction } from '../actions';

/** Until MVR is told, a registrar may hold a case, and must then decide it. */
export function CaseButtons({ view, onDone }: { view: CaseView; onDone(): void }): ReactNode {
  const t = useTranslations('uninsured.case');
  const { id, state, hold, closedAt, deregisteredAt } = view;
  const note = <Input name="note" label={useWording().field('caseNote')} />;
  if (closedAt || deregisteredAt) return null;
  return state === 'held' ? (
    <FormDialog
      key="decide"
      label={t('decide')}
      help={t(hold === 'doubtful-match' ? 'decideDoubtHelp' : 'decideHelp')}
      button={{ variant: 'contained' }}
      schema={decisionForm}
      submit={(values) => decideCaseAction({ ...values, id })}
      onDone={onDone}
    >
      <Inputs names={['decision']}>{note}</Inputs>
    </FormDialog>
  ) : (
    <FormDialog
      key="hold"
      label={t('hold')}
      help={t('holdHelp')}
      schema={holdForm}
      submit={(values) => holdCaseAction({ ...values, id })}
      onDone={onDone}
    >
      <Inputs names={['ground']}>{note}</Inputs>
    </FormDialog>
  );
}
