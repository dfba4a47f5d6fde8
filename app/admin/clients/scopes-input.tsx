'use client';

import Checkbox from '@mui/material/Checkbox';
import FormControl from '@mui/material/FormControl';
import FormControlLabel from '@mui/material/FormControlLabel';
import FormGroup from '@mui/material/FormGroup';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useController } from 'react-hook-form';
import type { FormValues } from '@/components/form/form';
import { scopes } from '@/domain/api';

export function ScopesInput(): ReactNode {
  const t = useTranslations();
  const { value, onChange } = useController<FormValues>({ name: 'scopes' }).field;
  const chosen = String(value).split(',');
  const toggle = (toggled: string): void =>
    onChange(scopes.filter((scope) => chosen.includes(scope) !== (scope === toggled)).join());
  return (
    <FormControl component="fieldset" sx={{ gridColumn: '1 / -1' }}>
      <FormLabel component="legend">{t('fields.scopes')}</FormLabel>
      <FormGroup row>
        {scopes.map((scope) => (
          <FormControlLabel
            key={scope}
            label={t(`codes.scope.${scope}`)}
            control={<Checkbox checked={chosen.includes(scope)} onChange={() => toggle(scope)} />}
          />
        ))}
      </FormGroup>
      <FormHelperText sx={{ mx: 0 }}>{t('keys.scopesHelp')}</FormHelperText>
    </FormControl>
  );
}
