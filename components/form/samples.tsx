import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '../panel';

export interface Sample {
  label: string;
  caption: string;
  values: Record<string, string>;
}

/** The demo's ready questions. Each is a form of its own, so it works with no script. */
export function Samples({ samples, submit }: { samples: Sample[]; submit(form: FormData): void }): ReactNode {
  const t = useTranslations('lookup');
  return (
    <Panel title={t('samples')} help={t('samplesHelp')}>
      <Box sx={{ display: 'grid', gap: 1.5 }}>
        {samples.map(({ label, caption, values }) => (
          <form key={label} action={submit}>
            {Object.entries(values).map(([name, value]) => (
              <input key={name} type="hidden" name={name} value={value} />
            ))}
            <Button type="submit" variant="outlined" size="small" fullWidth>
              {label}
            </Button>
            <Typography variant="caption" component="p" sx={{ color: 'text.secondary', textAlign: 'center' }}>
              {caption}
            </Typography>
          </form>
        ))}
      </Box>
    </Panel>
  );
}
