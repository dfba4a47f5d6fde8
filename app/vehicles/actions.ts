'use server';

import { searchVehicles } from '@/services/vehicles/search-vehicles';
import { action } from '../_lib/action';

export const searchVehiclesAction = action(searchVehicles);
