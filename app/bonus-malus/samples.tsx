import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/panel';
import type { DemoLookup } from '@/services/demo/bonus-malus';

export function Samples({
  samples,
  submit,
}: {
  samples: readonly DemoLookup[];
  submit(form: FormData): void;
}): ReactNode {
  const t = useTranslations('lookup');
  return (
    <Panel title={t('samples')} help={t('samplesHelp')}>
      <Box sx={{ display: 'grid', gap: 1.5 }}>
        {samples.map(({ story, ...values }) => (
          <form key={story} action={submit}>
            {Object.entries(values).map(([name, value]) => (
              <input key={name} type="hidden" name={name} value={value} />
            ))}
            <Button type="submit" variant="outlined" size="small" fullWidth>
              {t(`sample.${story}`)}
            </Button>
            <Typography variant="caption" component="p" sx={{ color: 'text.secondary', textAlign: 'center' }}>
              {[values.id, values.plate, values.policyNumber].join(' · ')}
            </Typography>
          </form>
        ))}
      </Box>
    </Panel>
  );
}
