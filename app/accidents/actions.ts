'use server';

import { openProtocol, showAccident } from '@/services/accidents/read-accident';
import { saveProtocol, withdrawProtocol } from '@/services/accidents/report-protocols';
import { searchProtocols } from '@/services/accidents/search-protocols';
import { action } from '../_lib/action';

export const searchProtocolsAction = action(searchProtocols);
export const showAccidentAction = action(showAccident);
export const openProtocolAction = action(openProtocol);
export const saveProtocolAction = action(saveProtocol);
export const withdrawProtocolAction = action(withdrawProtocol);
