import * as f from './fields';
import { record } from './record';

const fields = {
  country: f.memberState,
  category: f.paragraph(600),
  notes: f.paragraph().orEmpty(),
  informationCentre: f.text().orEmpty(),
  receivedOn: f.day.orEmpty(),
};

/** Art. 20 and 21: a category that a member state exempts, as its information centre reported it. */
export const exemptVehicleSchema = record(fields);

export const exemptVehicleRowSchema = record({ ...fields, endedOn: f.day.orEmpty() });
