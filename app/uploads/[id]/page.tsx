import Button from '@mui/material/Button';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/form/confirm-button';
import { JobProgress } from '@/components/job-progress';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { may } from '@/domain/permissions';
import { snakeCase } from '@/domain/record';
import { codeLabel, fieldLabel } from '@/messages';
import { kindNamed } from '@/services/imports/kinds';
import { readUpload } from '@/services/imports/read-uploads';
import { screenCaller } from '../../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../../_lib/page';
import { discardAction, readProgressAction } from '../actions';
import { UploadState } from '../upload-parts';
import { ApproverDecision, SenderDecision } from './decisions';
import { Details } from './details';
import { Mapping } from './mapping';
import { Notices } from './notices';
import { Plan } from './plan';
import { FileProblems } from './problems';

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
  const needsRedoing =
    ['unreadable', 'returned', 'discarded'].includes(state) ||
    (state === 'previewed' && (upload.isEntered || !!counts?.refused));
  const redoHref = upload.isEntered ? `/${kind.name}/report?upload=${id}` : `/uploads/new?kind=${kind.name}`;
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
        {isSender && needsRedoing && (
          <Button variant="outlined" href={redoHref}>
            {t(upload.isEntered ? 'enterAgain' : 'uploadAgain')}
          </Button>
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
      <Notices upload={upload} mayApprove={mayApprove} />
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
      <Details upload={upload} />
      {!isWorking && upload.fileProblems.length > 0 && (
        <Panel title={t('aboutFile')}>
          <FileProblems problems={upload.fileProblems} />
        </Panel>
      )}
      {isSender && !upload.isEntered && layout && (state === 'unreadable' || state === 'previewed') && (
        <Mapping
          id={id}
          layout={layout}
          fixed={upload.signature ? undefined : options.fixed}
          columns={columns}
          isNeeded={state === 'unreadable'}
        />
      )}
      {!isWorking && counts && !upload.erasedAt && <Plan upload={upload} counts={counts} query={query} />}
    </>
  );
}
