import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { isProblemCode, messages } from '@/messages';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { type Entry, readEntry } from '@/services/journal/read-entry';
import { type PageProps, read, titled } from '../../_lib/page';
import { Aside, EntryOutcome, EventName, ExactTime, Who } from '../entry-parts';
import { GivenPanel } from './given-panel';
import { StoredValue } from './stored-value';

export const generateMetadata = titled(({ journal }) => journal.entry);

/** An entry keeps a refusal's code without its values, so the text has gaps where they stood. */
async function refusalText(code: string): Promise<string> {
  const problems: Record<string, string> = messages[await getLocale()].problems;
  return isProblemCode(code) ? String(problems[code]).replace(/\{(?:[^{}]|\{[^{}]*\})*\}/g, '…') : code;
}

async function Persons({ persons, personCount }: Pick<Entry, 'persons' | 'personCount'>): Promise<ReactNode> {
  const t = await getTranslations('journal');
  return (
    <Panel title={t('persons')}>
      <Box component="ul" sx={{ columnWidth: '10rem', listStyle: 'none', m: 0, p: 0 }}>
        {persons.map(({ idType, id }) => (
          <li key={idType + id}>
            <Code list="idType" code={idType} /> {id}
          </li>
        ))}
      </Box>
      {personCount > persons.length && (
        <Aside>{t('capped', { shown: persons.length, total: personCount })}</Aside>
      )}
    </Panel>
  );
}

export default async function EntryPage({ params }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('journal');
  const entry = await read(readEntry, await params);
  const insurers = await read(listInsurerChoices);
  const { seal } = entry;
  return (
    <>
      <PageHeader
        title={<EventName event={entry.event} />}
        intro={t('entryNumber', { id: String(entry.id) })}
        back={{ href: '/journal', label: t('title') }}
        tags={<EntryOutcome outcome={entry.outcome} />}
      />
      {entry.isErased && <Alert severity="info">{(await getTranslations('retention'))('entryErased')}</Alert>}
      <Columns>
        <Panel title={t('request')}>
          <Facts>
            <Fact label={t('who')}>
              <Who {...entry} />
            </Fact>
            <Fact label={t('at')}>
              <ExactTime at={entry.at} />
            </Fact>
            <Fact label={t('door')}>
              <Code list="door" code={entry.door} />
            </Fact>
            <Fact label={t('address')}>{entry.address}</Fact>
            <Fact field="purpose">{entry.purpose}</Fact>
            {entry.refusal && <Fact label={t('refusal')}>{await refusalText(entry.refusal)}</Fact>}
          </Facts>
        </Panel>
        <Panel title={t('condition')}>
          {Object.keys(entry.condition ?? {}).length > 0 ? (
            <StoredValue value={entry.condition} />
          ) : (
            <Aside>{t('noCondition')}</Aside>
          )}
        </Panel>
      </Columns>
      {entry.personCount > 0 && <Persons {...entry} />}
      {entry.answer !== null && (
        <Panel title={t('answer')}>
          <StoredValue value={entry.answer} />
        </Panel>
      )}
      {entry.given.map((given, index) => (
        <GivenPanel key={index} given={given} insurers={insurers} />
      ))}
      <Panel title={t('seal')}>
        {seal ? (
          <Facts>
            <Fact label={t('position')}>{seal.position}</Fact>
            <Fact label={t('hash')}>
              <code>{seal.hash}</code>
            </Fact>
            <Fact label={t('signedAt')}>{seal.signedAt && <ExactTime at={seal.signedAt} />}</Fact>
            <Fact label={t('stampedAt')}>{seal.stampedAt && <ExactTime at={seal.stampedAt} />}</Fact>
          </Facts>
        ) : (
          <Aside>{t('notSealed')}</Aside>
        )}
      </Panel>
    </>
  );
}
