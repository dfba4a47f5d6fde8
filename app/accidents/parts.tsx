import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/tag';
import { Code, Country } from '@/components/value';
import type { Finding } from '@/domain/accidents';
import type { Place } from '@/domain/settlements';

export function EventPlace({
  place,
  eventCountry,
}: {
  place: Place | null;
  eventCountry: string;
}): ReactNode {
  return place?.name ?? <Country code={eventCountry} />;
}

export function ProtocolTags({
  findings,
  withdrawn,
}: {
  findings: Finding[];
  withdrawn: boolean | null;
}): ReactNode {
  const t = useTranslations('accidents');
  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 0.5 }}>
      {withdrawn && <Tag>{t('withdrawn')}</Tag>}
      {findings.map((finding) => (
        <Tag key={finding} tone="bad">
          <Code list="accidentFinding" code={finding} />
        </Tag>
      ))}
    </Box>
  );
}
