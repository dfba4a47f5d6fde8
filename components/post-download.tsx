import Download from '@mui/icons-material/FileDownloadOutlined';
import Button, { type ButtonProps } from '@mui/material/Button';
import type { ReactNode } from 'react';

interface Props {
  action: string;
  values: Record<string, string>;
  variant?: ButtonProps['variant'];
  /** For a row of a table. */
  small?: boolean;
  children: ReactNode;
}

/** A download whose condition is secret or personal, and so cannot stand in a link. */
export function PostDownload({
  action,
  values,
  small,
  variant = small ? 'text' : 'outlined',
  children,
}: Props): ReactNode {
  return (
    <form method="post" action={action}>
      {Object.entries(values).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Button type="submit" variant={variant} size={small ? 'small' : undefined} startIcon={<Download />}>
        {children}
      </Button>
    </form>
  );
}
