import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import type { Scale, ScaleClass } from '@/domain/scales';
import { Coefficient } from '../coefficient';

export function ClassesTable({ scale: { classes, entry } }: { scale: Scale }): ReactNode {
  const t = useTranslations();
  const length = Math.max(...classes.map(({ next }) => next.length));
  const moves = Array.from({ length }, (_, points): TableColumn<ScaleClass> => ({
    field: String(points),
    label: t(points === length - 1 ? 'scales.afterMore' : 'scales.after', { points }),
    align: 'right',
    cell: ({ next }) => next[points] ?? next.at(-1),
  }));
  return (
    <Panel title={t('fields.classes')} help={t('scales.classesHelp')} flush>
      <DataTable
        label={t('fields.classes')}
        rows={classes}
        empty={null}
        columns={[
          {
            field: 'class',
            cell: ({ name }) => (
              <>
                <strong>{name}</strong> {name === entry && <Tag tone="info">{t('scales.entry')}</Tag>}
              </>
            ),
          },
          {
            field: 'coefficient',
            align: 'right',
            cell: ({ coefficient }) => <Coefficient value={coefficient} />,
          },
          ...moves,
        ]}
      />
    </Panel>
  );
}
