export const exampleProtocol = {
  kind: 3,
  number: '2026-000417',
  eventDate: '2026-03-14',
  eventSettlement: '68134',
  aPlate: 'CB7000XX',
  aInsurerCode: '91',
  aPolicyNumber: 'BG/91/126000000001',
  bPlate: 'PB7001XX',
  atFault: 'A',
};
