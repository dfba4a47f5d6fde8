import { database } from '@/db/connection';
import { clients } from '@/db/schema/clients';
import { DAY_MS } from '@/domain/durations';
import type { Caller } from '@/domain/permissions';
import { addDays, type Day } from '@/domain/time';
import { inviteUser } from '../accounts/invite-user';
import { saveCertification } from '../clients/certifications';
import { issueKey } from '../clients/issue-key';
import { revokeKey } from '../clients/revoke-key';
import { atTime, now } from '../clock';

/** The admin's past work. The keys and the links are thrown away, so none of them lets anyone in. */
export async function loadDemoAccess(admin: Caller, today: Day): Promise<void> {
  if ((await database().$count(clients)) > 0) return;
  const ago = <T>(days: number, work: () => Promise<T>): Promise<T> =>
    atTime(new Date(now().getTime() - days * DAY_MS), work);

  await ago(400, async () => {
    for (const insurerCode of ['91', '92', '93'])
      await issueKey(admin, { name: `Demo system ${insurerCode}`, role: 'insurer', insurerCode });
    for (const insurerCode of ['91', '92']) {
      const values = {
        insurerCode,
        systemName: 'Демо Полис 3.2',
        certifiedOn: addDays(today, -410),
        certificationReference: `Протокол № ${insurerCode}-1`,
      };
      await saveCertification(admin, { values });
    }
    await issueKey(admin, { name: 'Обмен с МВР', role: 'mvr', scopes: 'files,read' });
  });
  const broker = { role: 'insurer', insurerCode: '91', intermediary: true } as const;
  const { id } = await ago(200, () => issueKey(admin, { ...broker, name: 'Брокер „Макет“' }));
  await ago(30, () => revokeKey(admin, { id, version: 1 }));
  await ago(9, () =>
    inviteUser(admin, { email: 'claims92@demo.example', role: 'insurer', insurerCode: '92' }),
  );
  await ago(1, () => inviteUser(admin, { email: 'inspector@demo.example', role: 'kfn' }));
}
