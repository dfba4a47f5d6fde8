'use client';

import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  help: string;
  files: File[];
  multiple?: boolean;
  onChange(files: File[]): void;
}

/** A real file input stretched over the whole area, so dropping, clicking and the keyboard all work unaided. */
export function FileDrop({ label, help, files, multiple, onChange }: Props): ReactNode {
  return (
    <Box
      component="label"
      sx={{
        position: 'relative',
        display: 'block',
        p: 4,
        textAlign: 'center',
        bgcolor: 'background.paper',
        border: '2px dashed',
        borderColor: files.length > 0 ? 'primary.main' : 'text.disabled',
        borderRadius: 1,
        '&:focus-within': { outline: '3px solid #b35c00' },
        '& input': {
          position: 'absolute',
          inset: 0,
          width: '100%',
          height: '100%',
          opacity: 0,
          cursor: 'pointer',
        },
      }}
    >
      <input
        type="file"
        aria-label={label}
        multiple={multiple}
        onChange={({ target }) => onChange([...(target.files ?? [])])}
      />
      <Typography
        sx={{ fontSize: '1.125rem', fontWeight: 700, color: 'primary.main', overflowWrap: 'anywhere' }}
      >
        {files.map(({ name }) => name).join(', ') || label}
      </Typography>
      <Typography sx={{ color: 'text.secondary' }}>{help}</Typography>
    </Box>
  );
}
