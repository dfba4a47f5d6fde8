import type { ImportOptions } from '@/domain/imports';
import { Refusal } from '@/domain/refusal';
import { protocolsFile } from '../accidents/file';
import { annualTablesFile } from '../annual-tables/file';
import { carriersFile } from '../carriers/file';
import { claimsFile } from '../claims/file';
import { movementsFile } from '../claims/movements-file';
import { exemptVehiclesFile } from '../exempt-vehicles/file';
import { insurersFile } from '../insurers/file';
import { licensingFile } from '../licensing/file';
import { offencesFile } from '../offences/file';
import { policiesFile } from '../policies/file';
import { policiesAbroadFile } from '../policies-abroad/file';
import { representativesFile } from '../representatives/file';
import { settlementsFile } from '../settlements/file';
import { stickerRangesFile } from '../stickers/file';
import { dealerPlatesFile } from '../vehicles/dealer-plates-file';
import { vehiclesFile } from '../vehicles/file';
import { plateHistoryFile } from '../vehicles/plate-history-file';
import type { ImportKind } from './import-kind';

export const importKinds: readonly ImportKind[] = [
  licensingFile,
  insurersFile,
  representativesFile,
  carriersFile,
  exemptVehiclesFile,
  settlementsFile,
  stickerRangesFile,
  vehiclesFile,
  plateHistoryFile,
  dealerPlatesFile,
  policiesFile,
  policiesAbroadFile,
  claimsFile,
  movementsFile,
  protocolsFile,
  offencesFile,
  annualTablesFile,
];

export function kindNamed(name: string): ImportKind {
  const kind = importKinds.find((known) => known.name === name);
  if (kind) return kind;
  throw new Refusal('not-found', 'unknown-kind', {
    name,
    kinds: importKinds.map((known) => known.name).join(', '),
  });
}

export function skipsRefused({ kind, options }: { kind: string; options: ImportOptions }): boolean {
  const { skipsRefused: isFeed, indivisible } = kindNamed(kind);
  return !indivisible && (options.skipRefused || !!isFeed);
}
