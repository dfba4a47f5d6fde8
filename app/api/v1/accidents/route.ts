import { endpoint } from '@/app/_lib/endpoint';
import { reportedProtocol } from '@/domain/accident-answer';
import { reportProtocol } from '@/services/accidents/report-protocols';
import { exampleProtocol } from './example';

export const POST = endpoint(reportProtocol, {
  summary: 'Report an accident protocol',
  description:
    'The origin and the insurer follow from the key. A protocol is known by its sender, kind, number and event date: sent again, it replaces the stored one as a whole. ' +
    'Kinds 1 and 2 need a date. The police send no owners or drivers. A participant that is no known vehicle has a ZZZ code as its plate.',
  from: 'body',
  status: 201,
  response: reportedProtocol,
  example: exampleProtocol,
});
