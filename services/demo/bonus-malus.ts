import type { Caller } from '@/domain/permissions';

export async function loadDemoBonusMalus(author: Caller, approver: Caller): Promise<void> {
  void [author, approver];
}
