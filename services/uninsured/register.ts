import { sql } from 'drizzle-orm';
import { uninsuredCases } from '@/db/schema/uninsured';
import { vehicles } from '@/db/schema/vehicles';
import { caseRow } from '@/domain/uninsured';
import type { Register } from '../imports/import-kind';

export const uninsuredRegister: Register = {
  name: 'uninsured-cases',
  schema: caseRow,
  read: 'read-uninsured',
  personal: true,
  tables: [uninsuredCases, vehicles],
  key: ['plate', 'vin', 'opened_at'],
  current: sql`
    select c.id, c.version, v.plate, v.vin, c.state, case c.state when 'held' then c.hold else c.ground end as ground,
           v.region, c.opened_at, c.notice_number, c.sent_on, c.due_on as term_ends_on, c.deregistered_at, c.closed_at
    from uninsured_cases c join vehicles v on v.id = c.vehicle_id`,
};
