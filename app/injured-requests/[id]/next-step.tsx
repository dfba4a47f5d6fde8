import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Inputs } from '@/components/form/inputs';
import { PostDownload } from '@/components/post-download';
import { formatDay } from '@/domain/format-day';
import { answeringSchema, authorities } from '@/domain/injured';
import { record } from '@/domain/record';
import { answerRequestAction, askAuthorityAction } from './actions';
import type { OpenedCase } from './opened-case';

/** Says what the case needs now, and offers it. */
export function NextStep({ view, persons, replaces, asking, reload }: OpenedCase): ReactNode {
  const t = useTranslations('injuredCase');
  const { steps, digest, request, facts } = view;
  const { letterOf } = persons;
  const isDone = request.state === 'answered';

  return (
    <Box sx={{ display: 'grid', gap: 1.5 }}>
      {steps.map((step) => (
        <Alert key={step} severity="warning">
          {t(step, { day: formatDay(request.askBy) })}
        </Alert>
      ))}
      {letterOf && <Alert severity="success">{t('done', { day: formatDay(letterOf) })}</Alert>}
      {steps.length === 0 && !isDone && (
        <Alert severity="info">{t(request.state === 'waiting' ? 'waiting' : 'ready')}</Alert>
      )}
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, '&:empty': { display: 'none' } }}>
        {authorities
          .filter((authority) => steps.includes(`ask-${authority}`))
          .map((authority) => (
            <FormDialog
              key={authority}
              label={t(authority === 'mvr' ? 'writeMvr' : 'writeTransport')}
              help={t('writeHelp')}
              button={{ variant: 'contained' }}
              schema={record({})}
              submit={() => askAuthorityAction({ authority, replaces })}
              onDone={reload}
            />
          ))}
        {steps.length === 0 && (
          <FormDialog
            label={t(letterOf ? 'answerAgain' : 'answer')}
            help={t('answerHelp')}
            button={{ variant: isDone || request.state === 'waiting' ? 'outlined' : 'contained' }}
            schema={answeringSchema}
            defaults={persons.request}
            submit={(values) => answerRequestAction({ ...values, replaces, digest })}
            onDone={reload}
          >
            <Inputs names={facts.isRestricted ? ['releasesRestricted', 'letterRemark'] : ['letterRemark']} />
          </FormDialog>
        )}
        {letterOf && (
          <PostDownload action="/injured-requests/letter" values={{ ...asking, addressee: 'applicant' }}>
            {t('answerLetter')}
          </PostDownload>
        )}
      </Box>
    </Box>
  );
}
