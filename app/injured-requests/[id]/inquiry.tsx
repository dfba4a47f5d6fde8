import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Term } from '@/app/_registers/term';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { FormDialog } from '@/components/form/form-dialog';
import { Inputs } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import { PostDownload } from '@/components/post-download';
import { When } from '@/components/value';
import { useWording } from '@/components/wording';
import { deliverySchema, replySchema } from '@/domain/injured';
import { Deadline } from '../terms';
import { recordDeliveryAction, recordReplyAction } from './actions';
import type { OpenedCase } from './opened-case';

const REPLY = ['repliedOn', 'replyNumber', 'foundName', 'foundAddress'] as const;
const FURTHER = { mvr: ['foundUserName', 'foundUserAddress'], transport: ['carrierEik'] } as const;

type Props = OpenedCase & { inquiry: OpenedCase['persons']['inquiries'][number] };

/** Art. 22: the letter to a ministry, with the Fund's term for sending it and the ministry's for replying. */
export function Inquiry({ inquiry, view, persons, asking, reload }: Props): ReactNode {
  const t = useTranslations('injuredCase');
  const wording = useWording();
  const { id, version, authority, askedOn, replyDueOn, repliedOn } = inquiry;
  const replaces = { id, version };
  const names = [...REPLY, ...FURTHER[authority]];
  const values = { ...inquiry, carrierEik: authority === 'transport' ? persons.request.carrierEik : null };

  return (
    <Panel title={t('inquiry', { authority: wording.code('authority', authority) })}>
      <Facts>
        <Fact field="askedOn">
          <When value={askedOn} /> <Term dueOn={view.request.askBy} receivedOn={askedOn} />
        </Fact>
        <FieldFacts schema={deliverySchema} of={inquiry} names={['deliveredOn']} />
        <Fact field="replyDueOn">
          <Deadline dueOn={replyDueOn} metOn={repliedOn} today={view.today} />
        </Fact>
        {repliedOn && <FieldFacts schema={replySchema} of={values} names={names} />}
      </Facts>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, mt: 2 }}>
        <PostDownload action="/injured-requests/letter" values={{ ...asking, addressee: authority }}>
          {t('inquiryLetter')}
        </PostDownload>
        <FormDialog
          label={t('delivery')}
          help={t('deliveryHelp')}
          schema={deliverySchema}
          defaults={inquiry}
          submit={(typed) => recordDeliveryAction({ ...typed, replaces })}
          onDone={reload}
        />
        <FormDialog
          label={t('reply')}
          help={t('replyHelp')}
          button={{ variant: repliedOn ? 'outlined' : 'contained' }}
          schema={replySchema}
          defaults={{ ...values, repliedOn: repliedOn ?? view.today }}
          submit={(typed) => recordReplyAction({ ...typed, replaces })}
          onDone={reload}
        >
          <Inputs names={names} />
        </FormDialog>
      </Box>
    </Panel>
  );
}
