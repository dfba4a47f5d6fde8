import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

const heading = {
  display: 'flex',
  justifyContent: 'space-between',
  alignItems: 'center',
  gap: 1,
  px: 1.5,
  py: 0.75,
  borderRadius: 1,
  fontWeight: 700,
  cursor: 'pointer',
  '&::-webkit-details-marker': { display: 'none' },
  '&:hover': { bgcolor: 'action.hover' },
  '&::after': {
    content: '""',
    flex: 'none',
    p: '3px',
    border: 'solid',
    borderWidth: '0 2px 2px 0',
    color: 'text.secondary',
    rotate: '-45deg',
  },
  '[open] > &::after': { rotate: '45deg' },
};

/** A part of the staff's menu, which folds without a script. */
export function MenuGroup(props: { title: string; isOpen: boolean; children: ReactNode }): ReactNode {
  return (
    <details open={props.isOpen}>
      <Box component="summary" sx={heading}>
        {props.title}
      </Box>
      <Box sx={{ ml: 1.5, mb: 1, pl: 0.5, borderLeft: 1, borderColor: 'divider' }}>{props.children}</Box>
    </details>
  );
}
