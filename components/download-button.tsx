import Download from '@mui/icons-material/FileDownloadOutlined';
import Button from '@mui/material/Button';
import type { ReactNode } from 'react';

/** A plain link: the router would fetch the file once for itself and once for the browser. */
export function DownloadButton({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Button component="a" href={href} size="small" startIcon={<Download />}>
      {children}
    </Button>
  );
}
