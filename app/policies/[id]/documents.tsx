import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Code, Status, When } from '@/components/value';
import type { ObjectAnswer } from '@/domain/policy-answer';
import type { PolicyView } from '@/services/policies/read-policy';

function withdrawn(
  withdrawal: 'invalid' | 'annulled' | null,
  when: string | Date | null,
  reason?: string | null,
): ReactNode {
  return (
    withdrawal && (
      <>
        <Status list="withdrawal" code={withdrawal} tones={{ invalid: 'warning', annulled: 'bad' }} />{' '}
        <When value={when} /> <div>{reason}</div>
      </>
    )
  );
}

export function Documents({
  object,
  stickerReasons,
}: {
  object: ObjectAnswer;
  stickerReasons: PolicyView['labels']['stickerReasons'];
}): ReactNode {
  const t = useTranslations('policies');
  const ground = (list: string, code: string | null): ReactNode =>
    code ? <Code list={list} code={code} /> : t('withPolicy');
  return (
    <>
      <Panel title={t('stickers')} flush>
        <DataTable
          label={t('stickers')}
          rows={object.stickers.map((sticker, index) => ({ ...sticker, ...stickerReasons[index] }))}
          empty={t('noStickers')}
          columns={[
            { field: 'number', cell: ({ number }) => number },
            { field: 'validUntil', cell: ({ validUntil }) => <When value={validUntil} /> },
            { field: 'handedOn', cell: ({ handedOn }) => <When value={handedOn} /> },
            { field: 'issuedAt', cell: ({ issuedAt }) => <When value={new Date(issuedAt)} /> },
            { field: 'ground', cell: (sticker) => ground('stickerGround', sticker.ground) },
            { field: 'issueReason', cell: ({ issueReason }) => issueReason },
            {
              field: 'withdrawal',
              cell: ({ withdrawal, withdrawnAt, reason }) =>
                withdrawn(withdrawal, withdrawnAt ? new Date(withdrawnAt) : null, reason),
            },
          ]}
        />
      </Panel>
      <Panel title={t('greenCards')} flush>
        <DataTable
          label={t('greenCards')}
          rows={object.greenCards}
          empty={t('noGreenCards')}
          columns={[
            { field: 'number', cell: ({ number }) => number },
            { field: 'plate', cell: ({ plate }) => plate },
            { field: 'validFrom', cell: ({ validFrom }) => <When value={validFrom} /> },
            { field: 'validTo', cell: ({ validTo }) => <When value={validTo} /> },
            { field: 'ground', cell: (card) => ground('cardGround', card.ground) },
            {
              field: 'withdrawal',
              cell: ({ withdrawal, withdrawnOn }) => withdrawn(withdrawal, withdrawnOn),
            },
          ]}
        />
      </Panel>
    </>
  );
}
