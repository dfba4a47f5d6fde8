import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/wording';
import { camelCase } from '@/domain/record';
import type { UploadView } from '@/services/imports/read-uploads';

export function Problems({
  problems,
  withRows,
}: {
  problems: UploadView['fileProblems'];
  withRows?: boolean;
}): ReactNode {
  const t = useTranslations('uploads');
  const wording = useWording();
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
            {wording.problem(problem)}
          </Box>
        );
      })}
    </Box>
  );
}
