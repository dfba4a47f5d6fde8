import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import * as f from '@/domain/fields';
import { registration } from '@/domain/mvr';
import { province } from '@/domain/provinces';
import { Refusal } from '@/domain/refusal';

const { vehicle, group, owners, users, comingOwner } = registration.shape;

const knownVehicle = vehicle.extend({
  certificateNumber: f.reference(20),
  region: province.orEmpty(),
  group,
  owners,
  users: users.default([]),
  comingOwner: comingOwner.default(null),
});

export type Fleet = z.output<typeof knownVehicle>[];

export function parseFleet(vehicles: unknown): Fleet {
  return f.parseOrRefuse(z.array(knownVehicle), vehicles);
}

export async function readFleet(file: string): Promise<Fleet> {
  try {
    return parseFleet(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    throw new Refusal('invalid', 'bad-fleet-file', { file }, error instanceof Refusal ? error.fields : []);
  }
}
