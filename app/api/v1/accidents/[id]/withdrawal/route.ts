import { endpoint } from '@/app/_lib/endpoint';
import { seenVersion } from '@/domain/history';
import { withdrawProtocol } from '@/services/accidents/report-protocols';

export const POST = endpoint(withdrawProtocol, {
  summary: 'Withdraw an accident protocol',
  description:
    'It stays in the register, and belongs to no accident. To take that back, report it again with withdrawn set to false.',
  from: 'body',
  status: 200,
  response: seenVersion,
  example: { reason: 'Wrong event date' },
});
