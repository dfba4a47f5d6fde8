import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { itemisedCalls } from '@/db/schema/itemised';
import type { Caller } from '@/domain/permissions';
import { addQuarters, lastDayOf, quarterOf } from '@/domain/quarters';
import { found } from '@/domain/refusal';
import { addDays, type Day } from '@/domain/time';
import { checkWaitingReports } from '../itemised/check-waiting';
import { declareIncomplete } from '../itemised/declare-incomplete';
import { issueCall } from '../itemised/keep-calls';
import { listReports } from '../itemised/read-reports';
import { sendReport } from '../itemised/send-report';
import { demoInsurer } from './demo-insurer';

/** An invented contract and claim, with the slips that a first attempt has. */
function faultyReport(quarter: string, call: number, day: Day): string {
  return `<gapFillingReport insurer="91" quarter="${quarter}" call="${call}">
  <contract id="DEMO-1" concludedOn="${day}" mass="1850" keeperBirthYear="1980">
    <status value="live"/><anniversary value="${day.slice(5)}"/><vehicleCategory value="car"/><modeOfUse value="general"/>
    <keeperPostcode value="400"/><grouping value="individual"/><bonusMalus value="YYY"/>
    <premium amount="312.40"/><paymentFrequency value="yearly"/>
  </contract>
  <claim id="DEMO-1" contract="DEMO-1" eventDate="${day}" country="BG">
    <subClaim id="1" kind="vehicle" vehicleCountry="BG" vehicleCategory="car" citizenship="YYY">
      <status value="closed"/>
      <reserve from="${day}" amount="0" currency="EUR"/>
    </subClaim>
  </claim>
</gapFillingReport>
`;
}

/** For the last quarter, insurer 92 has owned up to a gap, and insurer 91's answer to a call has been refused. */
export async function loadDemoCalls(kfn: Caller, insurer: Caller, today: Day): Promise<void> {
  if ((await database().$count(itemisedCalls, eq(itemisedCalls.kind, 'gap-filling'))) > 0) return;
  const quarter = addQuarters(quarterOf(today), -1);
  const { caller } = await demoInsurer(92, today);
  const { id } = found((await listReports(caller, { quarter, kind: 'regular' })).items[0]);
  await declareIncomplete(caller, {
    id,
    reason: 'Липсват договорите, сключени чрез брокери в края на тримесечието.',
  });

  const { number } = await issueCall(kfn, {
    kind: 'gap-filling',
    insurerCode: '91',
    quarter,
    dueOn: addDays(today, 14),
    reason: 'Отчетът няма договори с начало в последния ден на тримесечието.',
  });
  const content = [Buffer.from(faultyReport(quarter, number, lastDayOf(quarter)))];
  await sendReport(insurer, { fileName: `91-${quarter}-call-${number}.xml`, content });
  await checkWaitingReports();
}
