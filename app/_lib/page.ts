import type { Metadata } from 'next';
import { notFound, redirect } from 'next/navigation';
import { getMessages } from 'next-intl/server';
import type { Query } from '@/components/list/query';
import type { Permission } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import type { Messages } from '@/messages';
import { checkAccess } from '@/services/accounts/check-access';
import type { UseCase } from '@/services/use-case';
import { screenCaller, viewerMay } from './caller';

export interface PageProps<Params = { id: string }> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A page's query string, without the empty fields that a filter form sends. */
export async function queryOf({ searchParams }: Pick<PageProps, 'searchParams'>): Promise<Query> {
  const entries = Object.entries(await searchParams);
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1] !== ''),
  );
}

/** Runs a use case for a page. Its input comes from the address, so the use case's schema is its only type. */
export async function read<Input, Result>(
  useCase: UseCase<Input, Result>,
  input: object = {},
): Promise<Result> {
  try {
    return await useCase(await screenCaller(), input as Input);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [first] = error.fields;
    if (error.kind === 'not-found' || first?.field === 'id') notFound();
    redirect(refusalAddress(error));
  }
}

/** Only codes go into the address: a value could be personal, or could put words into the portal's mouth. */
export function refusalAddress({ kind, fields: [first] }: Refusal): string {
  if (kind === 'unauthenticated') return '/sign-in';
  return `/refused?${new URLSearchParams({ kind, ...(first && { field: first.field }) }).toString()}`;
}

/** Guards a page that shows only a form, and journals the refusal as a read would. */
export async function requirePermission(permission: Permission): Promise<void> {
  if (!(await viewerMay(permission))) await read(checkAccess, { permission });
}

/** A page's `generateMetadata`. The title is never a record's own, since browsers keep titles in their history. */
export function titled(pick: (messages: Messages) => string): () => Promise<Metadata> {
  return async () => ({ title: pick(await getMessages()) });
}
