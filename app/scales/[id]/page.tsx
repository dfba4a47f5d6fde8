import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import { type ReactNode, Suspense } from 'react';
import { DownloadButton } from '@/components/download-button';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { OffenceCategory, When } from '@/components/value';
import { scaleTermsSchema } from '@/domain/scales';
import { readScale } from '@/services/scales/read-scales';
import { viewerMay } from '../../_lib/caller';
import { type PageProps, read, titled } from '../../_lib/page';
import { StatusTag } from '../status-tag';
import { ClassesTable } from './classes-table';
import { Impact, ImpactPending } from './impact';
import { ReviewButtons } from './review-buttons';

export const generateMetadata = titled((messages) => messages.fields.scale);

export default async function ScalePage({ params }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('scales');
  const { id, scale, status, isOwn, ...record } = await read(readScale, await params);
  const offences = Object.entries(scale.offencePoints).map(([category, points]) => (
    <div key={category}>
      <OffenceCategory category={category} />: {points}
    </div>
  ));
  return (
    <>
      <PageHeader
        title={scale.name}
        back={{ href: '/scales', label: t('title') }}
        tags={<StatusTag status={status} />}
      >
        <DownloadButton href={`/scales/${id}/download`}>{t('download')}</DownloadButton>
        {(await viewerMay('keep-registers')) && (
          <Button variant="outlined" href={`/scales/new?from=${id}`}>
            {t('copy')}
          </Button>
        )}
        {status === 'waiting' && !isOwn && (await viewerMay('approve')) && (
          <ReviewButtons id={id} validFrom={scale.validFrom} />
        )}
      </PageHeader>
      {status === 'waiting' && isOwn && <Alert severity="info">{t('ownDraft')}</Alert>}
      <Columns>
        <Panel title={t('terms')}>
          <Facts>
            <FieldFacts
              schema={scaleTermsSchema}
              of={scale}
              names={['validFrom', 'historyFrom', 'entry', 'minCoverDays', 'claimPoints']}
            />
            <Fact field="offencePoints">{offences.length > 0 ? offences : null}</Fact>
          </Facts>
        </Panel>
        <Panel title={t('approval')}>
          <Facts>
            <Fact label={t('author')}>
              {record.author}, <When value={record.createdAt} />
            </Fact>
            {status !== 'waiting' && (
              <Fact label={t('reviewer')}>
                {record.reviewedAt ? (
                  <>
                    {record.reviewer}, <When value={record.reviewedAt} />
                  </>
                ) : (
                  t('byCommand')
                )}
              </Fact>
            )}
            {record.returnReason && <Fact field="reason">{record.returnReason}</Fact>}
          </Facts>
        </Panel>
      </Columns>
      {(status === 'waiting' || status === 'upcoming') && (
        <Suspense fallback={<ImpactPending />}>
          <Impact id={id} />
        </Suspense>
      )}
      <ClassesTable scale={scale} />
    </>
  );
}
