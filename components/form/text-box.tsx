'use client';

import { styled, type SxProps } from '@mui/material/styles';
import type { InputHTMLAttributes, ReactNode } from 'react';
import type { Option } from '../wording';

export interface TextBoxProps extends InputHTMLAttributes<HTMLElement> {
  id: string;
  label: string;
  help?: string;
  error?: string;
  /** Makes it a picker. */
  options?: Option[];
  multiline?: boolean;
  sx?: SxProps;
}

const Frame = styled('div')(({ theme: { palette, shape } }) => ({
  position: 'relative',
  minWidth: 0,
  color: palette.text.secondary,
  fontSize: '0.75rem',
  '& > div': { position: 'relative' },
  '& label': { position: 'absolute', zIndex: 1, top: -9, left: 14, right: 10, lineHeight: 1.4375 },
  '& label, & legend': { whiteSpace: 'nowrap', overflow: 'hidden', textOverflow: 'ellipsis' },
  '& :is(input, select, textarea)': {
    display: 'block',
    width: '100%',
    padding: '8.5px 14px',
    border: 0,
    outline: 0,
    borderRadius: shape.borderRadius,
    appearance: 'none',
    background: '#fff',
    color: palette.text.primary,
    font: 'inherit',
    fontSize: '1rem',
    lineHeight: 1.4375,
    '&::placeholder': { color: 'inherit', opacity: 0.42 },
  },
  '& textarea': { resize: 'none', fieldSizing: 'content', minHeight: 63 },
  '& select': { paddingRight: 32, cursor: 'pointer', textOverflow: 'ellipsis' },
  '& select + fieldset::after': {
    content: '""',
    position: 'absolute',
    top: 'calc(50% - 5px)',
    right: 13,
    border: '5px solid transparent',
    borderTopColor: palette.action.active,
  },
  '& fieldset': {
    position: 'absolute',
    inset: '-5px 0 0',
    minWidth: 0,
    margin: 0,
    padding: '0 8px',
    border: '1px solid rgb(0 0 0 / 23%)',
    borderRadius: shape.borderRadius,
    pointerEvents: 'none',
  },
  '& legend': { height: 11, maxWidth: '100%', padding: '0 5px', visibility: 'hidden' },
  '& p': { margin: '4px 14px 0', lineHeight: 1.66 },
  '& > div:hover fieldset': { borderColor: palette.text.primary },
  '&:focus-within label': { color: palette.primary.main },
  '&:focus-within > div fieldset': { border: `2px solid ${palette.primary.main}` },
  '&[data-invalid], &[data-invalid] label': { color: palette.error.main },
  '&[data-invalid] > div fieldset': { borderColor: palette.error.main },
}));

/** The browser's own input, in the look of MUI's `TextField`. That one would take an eighth of a public page's scripts. */
export function TextBox({ label, help, error, options, multiline, sx, ...input }: TextBoxProps): ReactNode {
  const note = error ?? help;
  const mark = input.required && '\u2009*';
  const noteId = `${input.id}-note`;
  const Control = options ? 'select' : multiline ? 'textarea' : 'input';
  return (
    <Frame sx={sx} data-invalid={error && ''}>
      <label htmlFor={input.id}>
        {label}
        {mark && <span aria-hidden>{mark}</span>}
      </label>
      <div>
        <Control {...input} aria-invalid={!!error} aria-describedby={note && noteId}>
          {options?.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </Control>
        {/* Its legend cuts the gap for the label. */}
        <fieldset aria-hidden>
          <legend>
            {label}
            {mark}
          </legend>
        </fieldset>
      </div>
      {note && <p id={noteId}>{note}</p>}
    </Frame>
  );
}
