import { exemptVehicles } from '@/db/schema/exempt-vehicles';
import { exemptVehicleSchema } from '@/domain/exempt-vehicles';
import { saving } from '@/domain/history';
import { defineEnding } from '../history/end-record';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';

export const saveExemptVehicle = defineUseCase({
  event: 'save-exempt-vehicle',
  permission: 'keep-registers',
  input: saving(exemptVehicleSchema),
  run: (context, save) => saveRecord(context, exemptVehicles, save),
});

export const endExemptVehicle = defineEnding('end-exempt-vehicle', exemptVehicles);
