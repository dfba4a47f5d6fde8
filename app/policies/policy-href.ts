/** A group policy's page shows one vehicle at a time, so a link that is about a vehicle names it. */
export function policyHref(policyId: string, objectId?: string | null): string {
  return `/policies/${policyId}${objectId ? `?objectId=${objectId}` : ''}`;
}
