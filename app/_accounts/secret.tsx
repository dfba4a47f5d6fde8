'use client';

import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';

/** A link, a key or codes to take away. */
export function Secret({ value }: { value: string }): ReactNode {
  const t = useTranslations('account');
  const [isCopied, setCopied] = useState(false);
  const copy = (): void => void navigator.clipboard.writeText(value).then(() => setCopied(true));
  return (
    <Box sx={{ display: 'flex', alignItems: 'flex-start', gap: 1, my: 1.5 }}>
      <Box
        component="code"
        sx={{
          flex: 1,
          p: 1,
          borderRadius: 1,
          bgcolor: 'background.default',
          whiteSpace: 'pre-line',
          overflowWrap: 'anywhere',
          userSelect: 'all',
        }}
      >
        {value}
      </Box>
      {/* Browsers offer the clipboard only over HTTPS and on the local machine. */}
      {window.isSecureContext && <Button onClick={copy}>{t(isCopied ? 'copied' : 'copy')}</Button>}
    </Box>
  );
}
