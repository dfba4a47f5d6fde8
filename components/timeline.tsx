import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Fields } from '@/domain/fields';
import { endingSchema, type FieldChange, type TimelineEntry } from '@/domain/history';
import { Panel } from './panel';
import { Code, Label, Value, When } from './value';

interface Props {
  entries: TimelineEntry[];
  /** The fields worth showing, of the record and of its parts. */
  fields: Fields;
  /** For fields that the messages do not name. */
  labelOf?(field: string): string;
  /** Names the part of the record that an entry is about. */
  partOf?(entry: TimelineEntry): ReactNode;
  /** The form that a past version can be loaded into. */
  editHref?(entry: TimelineEntry): string;
  /** The as-of picker. */
  children?: ReactNode;
}

export function Timeline({ entries, fields, labelOf, partOf, editHref, children }: Props): ReactNode {
  const t = useTranslations('history');
  if (entries.length === 0) return null;
  const known: Fields = { ...fields, endedOn: endingSchema.shape.endedOn };
  const isPast = ({ recordId, version }: TimelineEntry): boolean =>
    entries.some((other) => other.recordId === recordId && other.version > version);

  return (
    <Panel title={t('title')} actions={children}>
      <Box component="ol" sx={{ listStyle: 'none', m: 0, p: 0, display: 'grid', gap: 2 }}>
        {entries.map((entry) => {
          const { upload, reason, version } = entry;
          const file = upload && t('upload', { file: upload.fileName, sender: upload.sender });
          const changes = (
            <Changes changes={entry.fields} fields={known} labelOf={labelOf} isNew={version === 1} />
          );
          return (
            <Box
              component="li"
              key={`${entry.recordId} ${version}`}
              sx={{ pl: 2, minWidth: 0, borderLeft: 3, borderColor: 'divider' }}
            >
              <Typography variant="h3">
                <When value={entry.at} /> · {t(version === 1 ? 'created' : 'changed')}
                {partOf?.(entry)}
              </Typography>
              <Typography variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
                {entry.door !== 'job' && `${entry.author} · `}
                <Code list="door" code={entry.door} /> · {t('version', { version })}
                {editHref && isPast(entry) && (
                  <>
                    {' · '}
                    <Link href={`${editHref(entry)}?version=${version}`}>{t('restore')}</Link>
                  </>
                )}
              </Typography>
              {reason && <Typography>{t('reason', { reason })}</Typography>}
              {upload?.id ? <Link href={`/uploads/${upload.id}`}>{file}</Link> : file}
              {version > 1 ? (
                changes
              ) : (
                <details>
                  <summary>{t('showValues')}</summary>
                  {changes}
                </details>
              )}
            </Box>
          );
        })}
      </Box>
    </Panel>
  );
}

export const changeMarks = {
  '& del': { bgcolor: '#fbe2e0', px: 0.5, borderRadius: 0.5 },
  '& ins': { bgcolor: '#dcf2e3', px: 0.5, borderRadius: 0.5, textDecoration: 'none' },
};

/** Before and after, field by field. */
export function Changes({
  changes,
  fields,
  labelOf,
  isNew,
}: {
  changes: FieldChange[];
  fields: Fields;
  labelOf?: Props['labelOf'];
  isNew?: boolean;
}): ReactNode {
  const order = Object.keys(fields);
  const shown = changes
    .filter(({ field }) => field in fields)
    .sort((a, b) => order.indexOf(a.field) - order.indexOf(b.field));
  return (
    <Box
      component="ul"
      sx={{
        listStyle: 'none',
        m: 0,
        p: 0,
        display: 'grid',
        gap: 0.25,
        overflowWrap: 'anywhere',
        ...changeMarks,
      }}
    >
      {shown.map(({ field, before, after }) => (
        <li key={field}>
          <Box component="span" sx={{ color: 'text.secondary' }}>
            {labelOf?.(field) ?? <Label field={field} />}:
          </Box>{' '}
          {isNew || before === undefined ? (
            <Value field={fields[field]} value={after} />
          ) : (
            <>
              {before === null ? (
                <Value field={undefined} value={null} />
              ) : (
                <del>
                  <Value field={fields[field]} value={before} />
                </del>
              )}
              {' → '}
              <ins>
                <Value field={fields[field]} value={after} />
              </ins>
            </>
          )}
        </li>
      ))}
    </Box>
  );
}
