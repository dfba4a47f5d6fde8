import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/panel';
import type { DemoCoverCheck } from '@/services/demo/vehicles';

interface Props {
  samples: readonly DemoCoverCheck[];
  submit(form: FormData): void;
}

export function Samples({ samples, submit }: Props): ReactNode {
  const t = useTranslations('coverCheck');
  return (
    <Panel title={t('samples')} help={t('samplesHelp')}>
      <Box sx={{ display: 'grid', gap: 1.5 }}>
        {samples.map(({ story, by, number }) => (
          <form key={story} action={submit}>
            <input type="hidden" name="by" value={by} />
            <input type="hidden" name="number" value={number} />
            <Button type="submit" variant="outlined" size="small" fullWidth>
              {t(`sample.${story}`)}
            </Button>
            <Typography variant="caption" component="p" sx={{ color: 'text.secondary', textAlign: 'center' }}>
              {number}
            </Typography>
          </form>
        ))}
      </Box>
    </Panel>
  );
}
