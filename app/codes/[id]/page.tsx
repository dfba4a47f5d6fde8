import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { Code } from '@/components/value';
import { codeChangeSchema, labelIn, newCodeSchema } from '@/domain/codes';
import { readCode } from '@/services/codes/read-codes';
import { viewerMay } from '../../_lib/caller';
import { type PageProps, read, titled } from '../../_lib/page';
import { ChangeCode } from '../code-dialogs';
import { CodeStatus, listHref } from '../code-parts';

export const generateMetadata = titled((messages) => messages.codeLists.title);

export default async function CodePage({ params }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('codeLists');
  const { history, ...entry } = await read(readCode, await params);
  const { list, parent, retired } = entry;
  return (
    <>
      <PageHeader
        title={labelIn(await getLocale(), entry)}
        back={{ href: listHref(list, parent), label: t('title') }}
        tags={<CodeStatus retired={retired} />}
      >
        {(await viewerMay('keep-registers')) && <ChangeCode entry={entry} />}
      </PageHeader>
      <Panel>
        <Facts>
          <Fact label={t('list')}>
            {parent ? t('modelsOf', { make: parent }) : <Code list="codeList" code={list} />}
          </Fact>
          <FieldFacts schema={newCodeSchema} of={entry} names={['code', 'labelBg', 'labelEn']} />
        </Facts>
      </Panel>
      <Timeline entries={history} fields={codeChangeSchema.shape} />
    </>
  );
}
