import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import TextField from '@mui/material/TextField';
import { getTranslations } from 'next-intl/server';
import { Fragment, type ReactNode } from 'react';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { listAnnualFilings } from '@/services/annual-tables/list-filings';
import { reportRunOff } from '@/services/run-off/report-run-off';
import { NoInsurers } from '../no-insurers';
import { Reserves } from './reserves';
import { Triangle } from './triangle';

export const generateMetadata = titled((messages) => messages.runOff.title);

export default async function RunOffPage(props: PageProps): Promise<ReactNode> {
  const [t, query, { insurers, years }] = await Promise.all([
    getTranslations(),
    queryOf(props),
    read(listAnnualFilings),
  ]);
  const insurerCode = query.insurerCode ?? insurers[0]?.code;
  if (!insurerCode)
    return (
      <>
        <PageHeader title={t('runOff.title')} intro={t('runOff.intro')} />
        <Panel>
          <NoInsurers />
        </Panel>
      </>
    );
  const { year, isIbnrDeclared, main, otherCurrencies } = await read(reportRunOff, {
    insurerCode,
    year: query.year ?? years[0],
  });
  const shown = [main, ...otherCurrencies].filter(
    ({ accidentYears, held }) => accidentYears.length > 0 || held !== '0.00',
  );

  return (
    <>
      <PageHeader title={t('runOff.titleOf', { year: String(year) })} intro={t('runOff.intro')}>
        {isIbnrDeclared && (
          <Button href={`/supervision/annual/${insurerCode}/${year}`}>{t('annual.title')}</Button>
        )}
      </PageHeader>
      <Box
        component="form"
        key={`${insurerCode} ${year}`}
        sx={{ display: 'flex', flexWrap: 'wrap', gap: 1.5 }}
      >
        <TextField
          select
          id="insurer"
          name="insurerCode"
          label={t('fields.insurerName')}
          defaultValue={insurerCode}
          slotProps={{ select: { native: true } }}
          sx={{ flex: '0 1 24rem' }}
        >
          {insurers.map(({ code, name }) => (
            <option key={code} value={code}>
              {code} · {name}
            </option>
          ))}
        </TextField>
        <TextField
          id="year"
          name="year"
          type="number"
          label={t('fields.year')}
          defaultValue={year}
          slotProps={{ htmlInput: { min: 1900, max: 2999 } }}
          sx={{ flex: '0 1 7rem' }}
        />
        <Button type="submit" variant="outlined">
          {t('runOff.show')}
        </Button>
      </Box>
      {shown.length === 0 && <Alert severity="info">{t('runOff.empty')}</Alert>}
      {shown.length > 0 && !isIbnrDeclared && <Alert severity="warning">{t('runOff.noIbnr')}</Alert>}
      {shown.map((runOff) => (
        <Fragment key={runOff.currency}>
          <Reserves runOff={runOff} />
          <Triangle {...runOff} />
        </Fragment>
      ))}
    </>
  );
}
