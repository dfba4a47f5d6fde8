const hidden = { display: 'none !important' };

/** On paper a page is its record: nothing to press or fill in, nothing folded away, and nothing that scrolls. */
export const onPaper = {
  '@page': { margin: '14mm' },
  '@media print': {
    html: { fontSize: '12px' },
    body: { background: '#fff !important' },
    'nav, form, button, summary, .MuiButton-root': hidden,
    'section:has(> :last-child > form:only-child)': hidden,
    '::details-content': { contentVisibility: 'visible' },
    main: { display: 'block !important', padding: '0 !important' },
    'main > *': { marginTop: '1rem !important' },
    'main a': { color: 'inherit !important', textDecoration: 'none !important' },
    'section, .MuiTableContainer-root': { overflow: 'visible !important' },
    'th, td': { padding: '4px 6px !important', '&:first-of-type': { paddingLeft: '16px !important' } },
    'tr, li, dl, svg': { breakInside: 'avoid' },
    'h2, h3': { breakAfter: 'avoid' },
  },
};
