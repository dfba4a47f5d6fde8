export const claim = {
  number: '2026-000123',
  policyNumber: 'BG/91/126000000001',
  eventDate: '2026-12-10',
  filedOn: '2026-12-14',
  reserve: '1500.00',
  damagedObject: 'CB1234HP',
  eventSettlement: '68134',
};

export const movement = { reference: '1', date: '2026-12-18', reserveChange: '-1500.00', payment: '1420.00' };
