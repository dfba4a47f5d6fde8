import { type SQL, sql } from 'drizzle-orm';
import { sofiaDay } from '@/db/sofia-days';
import type { ImportRule } from '../imports/import-kind';

/** Tells a policy from any other, and says nothing of it. With the year in it, an old number may be used anew. */
function digestOf(policy: SQL): SQL {
  const year = sql`date_part('year', ${sofiaDay(sql`${policy}.starts_at`)})`;
  return sql`md5(concat_ws('/', ${policy}.insurer_id, ${year}, ${policy}.number))::uuid`;
}

export function rememberErased(ids: SQL): SQL {
  return sql`
    insert into erased_policies (digest) select ${digestOf(sql`p`)} from policies p where p.id = any(${ids})
    on conflict do nothing`;
}

/** An old file would bring back persons who were forgotten, and a premium that the totals already hold. */
export const erasedRule: ImportRule = {
  column: 'number',
  code: 'policy-erased',
  when: sql`plan.outcome = 'added' and exists (select from erased_policies where digest = ${digestOf(sql`plan`)})`,
};
