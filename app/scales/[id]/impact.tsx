import LinearProgress from '@mui/material/LinearProgress';
import { useTranslations } from 'next-intl';
import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BarChart } from '@/components/bar-chart';
import { Figures } from '@/components/figures';
import { DataTable } from '@/components/list/data-table';
import { Columns, Panel } from '@/components/panel';
import { directionOf, directions, meanCoefficient, pairsIn, type Rank } from '@/domain/scale-impact';
import { compareScale } from '@/services/scales/compare-scale';
import { read } from '../../_lib/page';

export function ImpactPending(): ReactNode {
  const t = useTranslations('scaleImpact');
  return (
    <Panel title={t('title')} help={t('pending')}>
      <LinearProgress aria-label={t('pending')} />
    </Panel>
  );
}

export async function Impact({ id }: { id: string }): Promise<ReactNode> {
  const [t, format] = [await getTranslations('scaleImpact'), await getFormatter()];
  const { moves, isSample } = await read(compareScale, { id });
  const pairs = pairsIn(moves);
  if (pairs === 0) return <Panel title={t('title')}>{t('empty')}</Panel>;

  const decimal = (value: number | string): string =>
    format.number(Number(value), { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const className = (rank: Rank): string => rank.class ?? t('noClass');
  const ranked = (rank: Rank): string => `${className(rank)} (${decimal(rank.coefficient)})`;
  const classes = [...new Set(moves.map(({ from }) => className(from)))];
  const coefficients = [...new Set(moves.flatMap(({ from, to }) => [from.coefficient, to.coefficient]))].sort(
    (a, b) => Number(a) - Number(b),
  );
  const groups = directions.map((direction) => ({
    direction,
    moves: moves.filter((move) => directionOf(move) === direction),
  }));

  const shares = groups.map(({ direction, moves: some }) => ({
    label: t(direction),
    value: format.number(pairsIn(some) / pairs, { style: 'percent' }),
  }));
  const means = [meanCoefficient(moves, 'from'), meanCoefficient(moves, 'to')].map(decimal).join(' → ');
  const byClass = groups.map(({ direction, moves: some }) => ({
    label: t(direction),
    values: classes.map((name) => pairsIn(some.filter(({ from }) => className(from) === name))),
    isBad: direction === 'dearer',
    isNeutral: direction === 'same',
  }));
  const byCoefficient = (['from', 'to'] as const).map((side) => ({
    label: t(side),
    values: coefficients.map((value) => pairsIn(moves.filter((move) => move[side].coefficient === value))),
  }));

  return (
    <>
      <Panel title={t('title')} help={t(isSample ? 'sample' : 'whole', { pairs })}>
        <Figures figures={[...shares, { label: t('mean'), value: means }]} />
      </Panel>
      <Columns>
        <Panel title={t('byClass')}>
          <BarChart title={t('byClass')} labels={classes} series={byClass} />
        </Panel>
        <Panel title={t('byCoefficient')}>
          <BarChart
            title={t('byCoefficient')}
            labels={coefficients.map(decimal)}
            series={byCoefficient}
            sideBySide
          />
        </Panel>
      </Columns>
      <Panel title={t('moves')} help={t('movesHelp')} flush>
        <DataTable
          label={t('moves')}
          empty={t('noMoves')}
          rows={moves.filter((move) => move.from.class !== move.to.class || directionOf(move) !== 'same')}
          columns={[
            { field: 'from', label: t('from'), cell: ({ from }) => ranked(from) },
            { field: 'to', label: t('to'), cell: ({ to }) => ranked(to) },
            { field: 'pairs', label: t('pairs'), align: 'right', cell: (move) => move.pairs },
          ]}
        />
      </Panel>
    </>
  );
}
