import { z } from 'zod';
import { may } from '@/domain/permissions';
import { defineUseCase } from '../use-case';
import { columnNames } from './columns';
import { importKinds } from './kinds';
import { registers } from './registers';

/** The kinds of file that the caller may upload or export. */
export const listKinds = defineUseCase({
  event: 'list-kinds',
  permission: 'export',
  impersonal: true,
  input: z.object({ to: z.enum(['upload', 'read']) }),
  run: async ({ actor }, { to }) =>
    (to === 'upload'
      ? importKinds.filter(({ upload }) => may(actor, upload))
      : registers.filter(({ read }) => may(actor, read))
    ).map((kind) => ({
      name: kind.name,
      personal: !!kind.personal,
      takesSnapshots: columnNames(kind).includes('ended_on'),
    })),
});
