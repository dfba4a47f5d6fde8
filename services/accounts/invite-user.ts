import { users } from '@/db/schema/accounts';
import { invitationForm } from '@/domain/accounts';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';
import { insurerIdOf } from './insurer-id';
import { newInvitationLink } from './invitations';

export const inviteUser = defineUseCase({
  event: 'invite-user',
  permission: 'administer',
  input: invitationForm,
  async run(context, { email, role, insurerCode }) {
    const insurerId = await insurerIdOf(context.tx, insurerCode);
    const { id } = await saveRecord(context, users, { values: { email, role, insurerId } });
    return { id, email, link: await newInvitationLink(context.tx, id) };
  },
});
