import { z } from 'zod';
import { type Permission, permissions } from '@/domain/permissions';
import { defineUseCase, demand } from '../use-case';

export const checkAccess = defineUseCase({
  event: 'open-page',
  permission: 'public',
  impersonal: true,
  input: z.object({ permission: z.enum(Object.keys(permissions) as Permission[]) }),
  run: async ({ actor }, { permission }) => demand(actor, permission),
});
