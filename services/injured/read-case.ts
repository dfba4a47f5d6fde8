import type { Facts } from '@/domain/injured-answer';
import { pseudonym } from '../keys';
import type { Context } from '../use-case';
import type { StoredVehicle } from '../vehicles/find-vehicle';
import { findFacts } from './find-facts';
import { inquiriesOf, type StoredInquiry, type StoredRequest } from './take-case';

export interface StoredCase {
  request: StoredRequest;
  inquiries: StoredInquiry[];
  facts: Facts;
  vehicle?: StoredVehicle;
  /** Changes with anything that an answer would tell, so that none goes out unseen. */
  digest: string;
}

export async function readCase(context: Context, request: StoredRequest): Promise<StoredCase> {
  const inquiries = await inquiriesOf(context.tx, request.id);
  const { facts, vehicle } = await findFacts(context, request);
  const digest = pseudonym(JSON.stringify([facts, inquiries]));
  return { request, inquiries, facts, vehicle, digest };
}
