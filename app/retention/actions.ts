'use server';

import { approveReport } from '@/services/retention/approve-report';
import { holdPerson, holdPolicy, holdVehicle, liftHold } from '@/services/retention/keep-holds';
import { searchHolds } from '@/services/retention/search-holds';
import { action } from '../_lib/action';

export const approveReportAction = action(approveReport);
export const holdPersonAction = action(holdPerson);
export const holdVehicleAction = action(holdVehicle);
export const holdPolicyAction = action(holdPolicy);
export const liftHoldAction = action(liftHold);
export const searchHoldsAction = action(searchHolds);
