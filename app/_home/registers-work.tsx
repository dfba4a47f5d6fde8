import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { type Figure, Figures } from '@/components/figures';
import { DataTable } from '@/components/list/data-table';
import { Columns, Panel } from '@/components/panel';
import { type Actor, may } from '@/domain/permissions';
import { fieldLabel } from '@/messages';
import { readWork } from '@/services/home/read-work';
import { countWaitingReports } from '@/services/retention/read-retention';
import { countWaitingScales } from '@/services/scales/read-scales';
import { listMvrFiles } from '@/services/uninsured/mvr-files';
import { read } from '../_lib/page';
import { uploadColumns } from '../uploads/upload-columns';
import { abroadFigures } from './abroad-figures';
import { InjuredWork } from './injured-work';
import { ServiceCards } from './service-cards';
import { SetupList } from './setup-list';
import { SupervisionWork } from './supervision-work';
import { UninsuredWork } from './uninsured-work';
import { BarChart, Search } from './on-demand';

const GAPS_SHOWN = 6;

/** The home page of those who keep, feed or read the registers. */
export async function RegistersWork({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [t, locale, { uploads, setup, messages, insurers, notices }] = await Promise.all([
    getTranslations(),
    getLocale(),
    read(readWork),
  ]);
  const own = uploads.filter(({ sender }) => sender.id === actor.id).length;
  const figure = (label: string, value: number, href: string): Figure => ({
    label,
    value,
    href,
    needsAttention: value > 0,
  });
  const figures = [
    may(actor, 'approve') && figure(t('home.toApprove'), uploads.length - own, '/uploads?state=submitted'),
    may(actor, 'approve') && figure(t('home.scales'), await read(countWaitingScales), '/scales'),
    may(actor, 'keep-retention') &&
      figure(t('retention.waitingReports'), await read(countWaitingReports), '/retention'),
    may(actor, 'upload') && figure(t('home.ownUploads'), own, '/uploads'),
    may(actor, 'exchange-uninsured') &&
      !may(actor, 'keep-uninsured') &&
      figure(t('mvrFiles.title'), (await read(listMvrFiles)).items.length, '/mvr-files'),
    messages > 0 && figure(t('policies.waitingMessages'), messages, '/messages'),
    ...(actor.insurerId ? await abroadFigures(actor) : []),
  ].filter((shown) => !!shown);
  const lateNotices = notices.reduce((sum, { late }) => sum + late, 0);
  const chasesReports = may(actor, 'upload-licensing');

  return (
    <>
      {setup && <SetupList done={setup} actor={actor} />}
      <Search />
      {figures.length > 0 && <Figures figures={figures} />}
      {may(actor, 'keep-uninsured') && <UninsuredWork />}
      {(may(actor, 'supervise') || may(actor, 'report-to-supervisor')) && <SupervisionWork actor={actor} />}
      {may(actor, 'answer-injured') && <InjuredWork />}
      {may(actor, 'upload') && (
        <Panel
          title={t('home.waiting')}
          actions={
            <Button variant="contained" href="/uploads/new">
              {t('record.import')}
            </Button>
          }
          flush
        >
          <DataTable
            label={t('home.waiting')}
            rows={uploads.slice(0, 10)}
            columns={uploadColumns}
            empty={t('home.nothingWaits')}
          />
        </Panel>
      )}
      {chasesReports && (
        <>
          <Typography variant="h2">{t('home.late')}</Typography>
          <Figures
            figures={[
              figure(t('home.lateNotices'), lateNotices, '/licensing?term=late'),
              ...(await abroadFigures(actor)),
            ]}
          />
        </>
      )}
      {!chasesReports && !actor.insurerId && <ServiceCards forStaff />}
      <Columns>
        {insurers.length > 0 && (
          <Panel
            title={t('home.gaps')}
            actions={
              insurers.length > GAPS_SHOWN && (
                <Link href="/insurers">{t('home.moreGaps', { count: insurers.length - GAPS_SHOWN })}</Link>
              )
            }
            flush
          >
            <DataTable
              label={t('home.gaps')}
              rows={insurers.slice(0, GAPS_SHOWN)}
              empty={null}
              columns={[
                {
                  field: 'insurerName',
                  cell: ({ id, name }) => <Link href={`/insurers/${id}`}>{name}</Link>,
                },
                {
                  field: 'lacks',
                  label: t('home.lacks'),
                  cell: ({ missing, unrepresented: states }) =>
                    [
                      ...missing.map((name) => fieldLabel(name, locale)),
                      ...(states ? [t('home.unrepresented', { states })] : []),
                    ].join('; '),
                },
              ]}
            />
          </Panel>
        )}
        {notices.some(({ onTime, late }) => onTime + late > 0) && (
          <Panel title={t('home.notices')}>
            <BarChart
              title={t('home.notices')}
              labels={notices.map(({ month }) => `${month.slice(5)}.${month.slice(2, 4)}`)}
              series={[
                { label: t('codes.term.on-time'), values: notices.map(({ onTime }) => onTime) },
                { label: t('codes.term.late'), values: notices.map(({ late }) => late), isBad: true },
              ]}
            />
          </Panel>
        )}
      </Columns>
    </>
  );
}
