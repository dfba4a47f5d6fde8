import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Code, When } from '@/components/value';
import type { Hold } from '@/services/retention/search-holds';

const aside = { color: 'text.secondary' };

export function Subject({ hold }: { hold: Hold }): ReactNode {
  const { subject, idType, identifier, plate, vin, policyNumber } = hold;
  return (
    <>
      {idType && <Code list="idType" code={idType} />}{' '}
      {[identifier, plate, vin, policyNumber].filter(Boolean).join(' · ')}
      <Typography variant="body2" sx={aside}>
        <Code list="holdSubject" code={subject} />
      </Typography>
    </>
  );
}

export function History({ hold }: { hold: Hold }): ReactNode {
  const t = useTranslations('holds');
  return hold.history.map(({ version, at, author, reason }) => (
    <Box key={version} sx={{ overflowWrap: 'anywhere', '& + &': { mt: 1 } }}>
      {reason}
      <Typography variant="body2" sx={aside}>
        {t(version === 1 ? 'step.placed' : 'step.lifted')} <When value={at} /> · {author}
      </Typography>
    </Box>
  ));
}
