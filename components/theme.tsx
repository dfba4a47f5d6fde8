'use client';

import CssBaseline from '@mui/material/CssBaseline';
import { createTheme } from '@mui/material/styles';
// Material's own provider adds CSS variables and colour schemes to every page, and this theme has neither.
import { ThemeProvider } from '@mui/system';
import type { ReactNode } from 'react';
import { ON_A_PHONE } from './phone';
import { onPaper } from './print';
import { QuietLink } from './quiet-link';

const focusRing = { outline: '3px solid #b35c00', outlineOffset: 1 };

/** Starts late, so that a quick page does not flicker. */
const loadingBar = {
  position: 'fixed',
  inset: '0 auto auto 0',
  zIndex: 2000,
  width: 0,
  height: 4,
  background: '#f0a020',
  animation: 'loading 10s cubic-bezier(0, 1, 0.3, 1) 0.2s forwards',
};

const theme = createTheme({
  palette: {
    primary: { main: '#14508c', dark: '#0d2f52' },
    success: { main: '#1b6b3a' },
    warning: { main: '#8a4b00' },
    error: { main: '#b3261e' },
    info: { main: '#14508c' },
    text: { primary: '#16202a', secondary: '#4d5965' },
    background: { default: '#f5f6f8' },
    divider: '#d9dee4',
  },
  shape: { borderRadius: 6 },
  typography: {
    fontFamily: '"Sofia Sans Variable", system-ui, sans-serif',
    h1: { fontSize: '1.875rem', fontWeight: 700, lineHeight: 1.2 },
    h2: { fontSize: '1.25rem', fontWeight: 700, lineHeight: 1.3 },
    h3: { fontSize: '1.0625rem', fontWeight: 700, lineHeight: 1.3 },
    body2: { fontSize: '0.9375rem' },
    button: { textTransform: 'none', fontWeight: 600, fontSize: '0.9375rem' },
  },
  components: {
    MuiCssBaseline: {
      styleOverrides: {
        'a:focus-visible, summary:focus-visible, [tabindex="0"]:focus-visible': focusRing,
        // WCAG 2.4.7: the focus ring must also show on the header's dark ground.
        'header :focus-visible': { outlineColor: '#fff !important' },
        '.loading': loadingBar,
        '@keyframes loading': { to: { width: '90%' } },
        ...onPaper,
      },
    },
    MuiLink: { defaultProps: { component: QuietLink } },
    MuiButtonBase: {
      defaultProps: { LinkComponent: QuietLink, disableRipple: true },
      styleOverrides: { root: { '&.Mui-focusVisible': focusRing } },
    },
    MuiButton: { defaultProps: { disableElevation: true } },
    MuiPaper: { defaultProps: { variant: 'outlined' } },
    MuiTextField: { defaultProps: { size: 'small' } },
    MuiOutlinedInput: { styleOverrides: { root: { background: '#fff' } } },
    MuiAlert: {
      styleOverrides: { root: { fontSize: '1rem' }, message: { overflow: 'visible', minWidth: 0 } },
    },
    MuiTable: { defaultProps: { size: 'small' } },
    MuiTableCell: {
      styleOverrides: {
        root: {
          padding: '9px 14px',
          verticalAlign: 'baseline',
          borderColor: '#e3e7ec',
          [ON_A_PHONE]: { paddingInline: 8, '&:first-of-type': { paddingLeft: 14 } },
        },
        head: {
          fontWeight: 700,
          color: '#4d5965',
          background: '#fafbfc',
          verticalAlign: 'bottom',
          lineHeight: 1.3,
        },
      },
    },
  },
});

export function Theme({ children }: { children: ReactNode }): ReactNode {
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline />
      {children}
    </ThemeProvider>
  );
}
