'use server';

import { endExemptVehicle, saveExemptVehicle } from '@/services/exempt-vehicles/save-exempt-vehicle';
import { action } from '../_lib/action';

export const saveExemptVehicleAction = action(saveExemptVehicle);
export const endExemptVehicleAction = action(endExemptVehicle);
