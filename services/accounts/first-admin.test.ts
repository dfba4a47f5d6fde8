import { expect, test } from 'vitest';
import { enrolment, signedIn } from '@/testing/accounts';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { acceptInvitation } from './accept-invitation';
import { firstAdminLink } from './first-admin';
import { listUsers } from './list-users';

withDatabase();

test('the latest link makes one admin, even when used twice at once, and then there are no more links', async () => {
  const [earlier, latest] = [await firstAdminLink(), await firstAdminLink()];
  await expect(enrolment(earlier!)).rejects.toMatchObject({ code: 'invitation-closed' });
  const form = await enrolment(latest!);
  await expect(acceptInvitation(anyone, form)).rejects.toMatchObject({ fields: [{ field: 'email' }] });

  const uses = ['one@example.test', 'two@example.test'].map(async (email) => ({
    email,
    ...(await acceptInvitation(anyone, { ...form, email })),
  }));
  await Promise.allSettled(uses);
  expect((await listUsers(person('admin'), {})).total).toBe(1);
  expect((await signedIn(await Promise.any(uses))).caller.actor.role).toBe('admin');
  expect(await firstAdminLink()).toBeNull();
});
