import type { Catalogue } from './catalogue';

export const text = {} as const satisfies Catalogue;

export const problems = {} as const satisfies Catalogue;

export const events = {} as const satisfies Catalogue;

export const fields = {
  uninsuredNoticeDays: [
    'Дни от уведомлението до собственика до прекратяването',
    'Days from an owner’s notice to deregistration',
  ],
  restoreWhenCoverStarts: [
    'Регистрацията се възстановява с началото на покритието',
    'Restore a registration when cover starts',
  ],
  vehicleFeedDays: [
    'Дни без данни от МВР, след които регистърът е остарял',
    'Days without MVR’s feed until the register is stale',
  ],
  sweepJumpCases: [
    'Нови преписки за една нощ, които не чакат потвърждение',
    'New cases in one night that never need confirming',
  ],
  sweepJumpPercent: [
    'Скок: нови преписки като процент от незастрахованите',
    'A jump: new cases as a percentage of the uninsured',
  ],
  caseRestDays: [
    'Дни до нова преписка след закрита без полица',
    'Days until a new case, after one closed without a policy',
  ],
} as const satisfies Catalogue;

export const codes = {} as const satisfies Catalogue;
