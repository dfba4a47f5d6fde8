import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import type { ReactNode, SubmitEvent } from 'react';
import { useIsLive } from '../use-is-live';

interface Props {
  onSubmit(event: SubmitEvent<HTMLFormElement>): void;
  onChange?(): void;
  isSubmitting: boolean;
  submitLabel: string;
  inline?: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

const layout = { display: 'grid', gap: 2.5, border: 0, m: 0, p: 0, minWidth: 0 };

const inlineLayout = {
  gridTemplateColumns: '1fr auto',
  columnGap: 1,
  alignItems: 'start',
  '& > [role=alert]': { gridColumn: '1 / -1' },
};

/** A form that a script sends, and that is locked until the script has come. */
export function FormFrame(props: Props): ReactNode {
  const { onSubmit, onChange, isSubmitting, submitLabel, inline, actions, children } = props;
  return (
    // `post`, so that what was typed can never end up in an address.
    <form
      method="post"
      noValidate
      onChange={onChange}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onSubmit(event);
      }}
    >
      <Box component="fieldset" disabled={!useIsLive()} sx={{ ...layout, ...(inline && inlineLayout) }}>
        {children}
        <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
          <Button type="submit" variant="contained" loading={isSubmitting}>
            {submitLabel}
          </Button>
          {actions}
        </Box>
      </Box>
    </form>
  );
}
