import { dayOf } from '@/domain/time';
import { atTime, now } from '../clock';
import { checkWaitingReports } from '../itemised/check-waiting';
import { readReceipt } from '../itemised/read-reports';
import { sendReport } from '../itemised/send-report';
import { demoInsurer } from './demo-insurer';

export interface DemoReport {
  insurerCode: string;
  fileName: string;
  content: AsyncIterable<Uint8Array> | Uint8Array[];
}

/** From the insurer's system, at that time or, if it has not come yet, now. */
export async function sendItemised(at: Date, { insurerCode, ...file }: DemoReport): Promise<void> {
  const { caller } = await demoInsurer(Number(insurerCode), dayOf(now()));
  const { state, errors } = await atTime(at < now() ? at : now(), async () => {
    const { id } = await sendReport(caller, file);
    await checkWaitingReports();
    return readReceipt(caller, { id });
  });
  if (state !== 'accepted')
    throw new Error(`The demo's ${file.fileName} is ${state}: ${JSON.stringify(errors[0])}`);
}
