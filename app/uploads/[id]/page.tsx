import Alert from '@mui/material/Alert';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/form/confirm-button';
import { JobProgress } from '@/components/job-progress';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { may } from '@/domain/permissions';
import { snakeCase } from '@/domain/record';
import { codeLabel, describeProblem, fieldLabel } from '@/messages';
import { kindNamed } from '@/services/imports/kinds';
import { readUpload } from '@/services/imports/read-uploads';
import { screenCaller } from '../../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../../_lib/page';
import { discardAction, readProgressAction } from '../actions';
import { UploadState } from '../upload-parts';
import { ApproverDecision, SenderDecision } from './decisions';
import { Details } from './details';
import { Mapping } from './mapping';
import { Plan } from './plan';
import { Problems } from './problems';

export const generateMetadata = titled((messages) => messages.uploads.details);

export default async function UploadPage(props: PageProps): Promise<ReactNode> {
  const [t, locale, { id }, query] = await Promise.all([
    getTranslations('uploads'),
    getLocale(),
    props.params,
    queryOf(props),
  ]);
  const upload = await read(readUpload, { ...query, id });
  const { state, counts, planDigest, layout, options } = upload;
  const { actor } = await screenCaller();
  const kind = kindNamed(upload.kind);
  const isSender = actor.id === upload.sender.id;
  const isWorking = state === 'checking' || state === 'applying';
  const mayApprove = state === 'submitted' && !isSender && may(actor, 'approve');
  const plan = counts && planDigest ? { id, planDigest, counts } : undefined;
  const columns = Object.keys(kind.schema.shape).map((field) => ({
    value: snakeCase(field),
    label: fieldLabel(field, locale),
  }));

  return (
    <>
      <PageHeader
        title={<Code list="importKind" code={kind.name} />}
        back={{ href: '/uploads', label: t('title') }}
        tags={<UploadState state={state} />}
      >
        {isSender && ['unreadable', 'previewed', 'submitted'].includes(state) && (
          <ConfirmButton label={t('discard')} help={t('discardHelp')} action={discardAction} input={{ id }} />
        )}
      </PageHeader>
      {isWorking && (
        <JobProgress
          key={state}
          id={id}
          state={state}
          title={codeLabel('importState', state, locale)}
          poll={readProgressAction}
        />
      )}
      {upload.problem && <Alert severity="error">{describeProblem(upload.problem, locale)}</Alert>}
      {state === 'unreadable' && !upload.problem && (
        <Alert severity="error">{t(layout ? 'unmapped' : 'unreadable')}</Alert>
      )}
      {state === 'submitted' && !mayApprove && <Alert severity="info">{t('waiting')}</Alert>}
      {state === 'applied' && <Alert severity="success">{t('applied')}</Alert>}
      {state === 'returned' && (
        <Alert severity="error">
          {t('returned', { reviewer: upload.reviewer?.name ?? '', reason: upload.returnReason ?? '' })}
        </Alert>
      )}
      {upload.erasedAt && <Alert severity="info">{describeProblem({ code: 'upload-erased' }, locale)}</Alert>}
      {upload.lateRows > 0 && <Alert severity="warning">{t('late', { rows: upload.lateRows })}</Alert>}
      <Details upload={upload} />
      {!isWorking && upload.fileProblems.length > 0 && (
        <Panel title={t('aboutFile')}>
          <Problems problems={upload.fileProblems} withRows />
        </Panel>
      )}
      {isSender && layout && (state === 'unreadable' || state === 'previewed') && (
        <Mapping
          id={id}
          layout={layout}
          fixed={upload.signature ? undefined : options.fixed}
          columns={columns}
          isNeeded={state === 'unreadable'}
        />
      )}
      {!isWorking && counts && !upload.erasedAt && <Plan upload={upload} counts={counts} query={query} />}
      {plan && state === 'previewed' && isSender && (
        <SenderDecision
          key={planDigest}
          {...plan}
          needsApproval={kind.needsApproval}
          skipsRefused={kind.skipsRefused}
          indivisible={kind.indivisible}
        />
      )}
      {plan && mayApprove && <ApproverDecision key={planDigest} {...plan} />}
    </>
  );
}
