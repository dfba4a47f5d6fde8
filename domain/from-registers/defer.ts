import { partOf, type Stated } from './stated';

/**
 * The registers never know a vehicle's mode of use, a damaged vehicle's category or an injured person's citizenship.
 * Where the insurer has filed one itself (III.1.7), they say nothing, so that "missing" does not overwrite it.
 */
export function deferToFiled(registered: Stated, filed: Stated | undefined): Stated {
  if (!filed) return registered;
  const [constants, series] = [{ ...registered.constants }, { ...registered.series }];
  if (filed.series.modeOfUse?.some(({ value }) => value !== null)) delete series.modeOfUse;
  for (const name of ['vehicleCategory', 'citizenship'])
    if (filed.constants[name] && filed.constants.kind === constants.kind) delete constants[name];
  const subClaims = registered.subClaims?.map((part) => deferToFiled(part, partOf(filed, part.id)));
  return { ...registered, constants, series, subClaims };
}
