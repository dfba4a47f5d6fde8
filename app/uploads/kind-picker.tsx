import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { kindGroups } from './kind-groups';

const grid = {
  display: 'grid',
  gap: 2.5,
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 18rem), 1fr))',
};

/** Links to the same page for each of `kinds`, by subject. */
export function KindPicker({ kinds }: { kinds: { name: string }[] }): ReactNode {
  const t = useTranslations('uploads.groups');
  const groups = kindGroups.map(({ title, pages }) => ({
    title,
    names: Object.keys(pages).filter((name) => kinds.some((kind) => kind.name === name)),
  }));
  return (
    <Box sx={grid}>
      {groups
        .filter(({ names }) => names.length > 0)
        .map(({ title, names }) => (
          <Panel key={title} title={t(title)}>
            <Box component="ul" sx={{ listStyle: 'none', m: 0, p: 0, display: 'grid', gap: 1 }}>
              {names.map((name) => (
                <li key={name}>
                  <Link href={`?kind=${name}`}>
                    <Code list="importKind" code={name} />
                  </Link>
                </li>
              ))}
            </Box>
          </Panel>
        ))}
    </Box>
  );
}
