import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/wording';
import { camelCase } from '@/domain/record';
import type { UploadView } from '@/services/imports/read-uploads';

type Problem = UploadView['fileProblems'][number];

export function Problems({ problems, withRows }: { problems: Problem[]; withRows?: boolean }): ReactNode {
  const t = useTranslations('uploads');
  const wording = useWording();
  // A problem is stored in no language, so it names states by their codes.
  const worded = ({ code, params }: Problem): string =>
    wording.problem({
      code,
      params: params?.countries
        ? { ...params, countries: String(params.countries).split(', ').map(wording.country).join(', ') }
        : params,
    });
  return (
    <Box component="ul" sx={{ listStyle: 'none', m: 0, p: 0, overflowWrap: 'anywhere' }}>
      {problems.map((problem, index) => {
        const { row, column, severity } = problem;
        const place = [withRows && row > 0 && t('rowAt', { row }), column && wording.field(camelCase(column))]
          .filter(Boolean)
          .join(', ');
        return (
          <Box component="li" key={index} sx={{ color: `${severity}.main` }}>
            <span aria-hidden>{severity === 'error' ? '✕' : '⚠'} </span>
            {place && <b>{place}: </b>}
            {worded(problem)}
          </Box>
        );
      })}
    </Box>
  );
}

/** An agency's file has many columns that the portal does not need, so those share one line. */
export function FileProblems({ problems }: { problems: Problem[] }): ReactNode {
  const unknown = problems.filter(({ code }) => code === 'unknown-column');
  const [first, second] = unknown;
  if (!first || !second) return <Problems problems={problems} withRows />;
  const headers = unknown.map(({ params }) => params?.header).join('; ');
  const together = { ...first, code: 'unknown-columns', params: { headers } };
  return <Problems problems={[...problems.filter((one) => !unknown.includes(one)), together]} withRows />;
}
