import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { TableColumn } from '@/components/list/data-table';
import { When } from '@/components/value';
import type { Queue } from '@/services/injured/list-requests';
import { Deadline, RequestState } from './terms';

export async function queueColumns({ today }: Queue): Promise<TableColumn<Queue['items'][number]>[]> {
  const t = await getTranslations('injuredCase');
  return [
    {
      field: 'number',
      cell: ({ id, number }) => (
        <Link href={`/injured-requests/${id}`}>{t('numbered', { number: String(number) })}</Link>
      ),
    },
    {
      field: 'answerDueOn',
      cell: ({ dueOn, answeredOn }) => <Deadline dueOn={dueOn} metOn={answeredOn} today={today} />,
    },
    { field: 'state', cell: ({ state }) => <RequestState state={state} /> },
    {
      field: 'authority',
      label: t('ministry'),
      cell({ askBy, replyDueOn }) {
        const dueOn = askBy ?? replyDueOn;
        return (
          dueOn && (
            <>
              {t(askBy ? 'askBy' : 'replyBy')} <Deadline dueOn={dueOn} today={today} />
            </>
          )
        );
      },
    },
    { field: 'plate', cell: ({ plate }) => plate },
    { field: 'requestedOn', cell: ({ filedOn }) => <When value={filedOn} /> },
  ];
}
