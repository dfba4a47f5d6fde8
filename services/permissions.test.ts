import { and, eq, sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { imports } from '@/db/schema/imports';
import { journalEntries } from '@/db/schema/journal';
import { may, roles } from '@/domain/permissions';
import type { Refusal } from '@/domain/refusal';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { readWork } from './home/read-work';
import { exportRegister } from './imports/export-register';
import { importKinds } from './imports/kinds';
import { registers } from './imports/registers';
import { uploadFile } from './imports/upload-file';
import type { UseCase } from './use-case';

withDatabase();

const READERS = 'registrar kfn mvr transport bureau';
const SIGNED_IN = `${READERS} insurer auditor admin`;

/** Who may call each use case, written out here so that no change to the code's own table goes unnoticed. */
const allowed: [roles: string, events: string][] = [
  [
    `public ${SIGNED_IN}`,
    `sign-in read-invitation accept-invitation open-page look-up-class find-settlements
     list-insurers list-insurer-choices read-insurer list-representatives read-representative list-coverage
     list-carriers read-carrier list-exempt-vehicles read-exempt-vehicle`,
  ],
  [`public ${SIGNED_IN}`, 'check-cover'],
  [READERS, 'search-vehicles show-vehicle search-dealer-plates'],
  [SIGNED_IN, 'read-own-account change-password renew-recovery-codes end-session sign-out'],
  [READERS, 'explain-class list-scales read-scale download-scale export-scales list-notices list-days-off'],
  [
    `${READERS} insurer`,
    `list-policies read-policy show-policy read-work search-registers list-kinds export-register read-register list-uploads read-upload read-upload-progress
     read-upload-report download-original download-refused-rows`,
  ],
  [
    'registrar kfn mvr transport insurer',
    'upload-file enter-row recheck-upload submit-upload discard-upload download-template',
  ],
  [
    'registrar',
    `save-insurer end-insurer save-licence save-representative end-representative save-carrier end-carrier
     save-exempt-vehicle end-exempt-vehicle add-day-off withdraw-day-off approve-upload return-upload
     draft-scale approve-scale return-scale count-waiting-scales save-sticker-range`,
  ],
  [
    `${READERS} insurer`,
    'read-sticker-stock list-policies-abroad list-abroad-filings report-premium-income export-premium-income',
  ],
  ['registrar insurer', 'declare-empty-month'],
  ['registrar kfn insurer', 'produce-itemised reconcile-itemised export-reconciliation'],
  ['registrar kfn insurer', 'list-annual-filings read-annual-filing download-annual-filing report-run-off'],
  ['insurer', 'save-annual-filing'],
  ['registrar insurer', 'report-claim correct-claim add-movement report-claims-batch'],
  [`${READERS} insurer`, 'list-claims read-claim show-claim report-timeliness'],
  [`public ${SIGNED_IN}`, 'file-injured-request follow-injured-request collect-injured-answer'],
  [
    'registrar',
    `list-injured-requests show-injured-request decide-legitimate-interest name-injured-carrier
     ask-authority record-inquiry-delivery record-inquiry-reply answer-injured-request download-injured-letter`,
  ],
  [
    'insurer',
    `issue-policy correct-policy change-policy terminate-policy annul-policy correct-premium
     add-sticker withdraw-sticker add-green-card withdraw-green-card`,
  ],
  [`${READERS} insurer`, 'search-protocols show-accident read-accident'],
  ['registrar mvr insurer', 'open-protocol save-protocol report-protocol report-protocols withdraw-protocol'],
  ['auditor kfn', 'list-journal read-journal-entry export-journal'],
  [`public ${SIGNED_IN}`, 'list-codes'],
  [READERS, 'read-code'],
  [READERS, 'read-offence-feed search-offences compare-scale'],
  ['registrar', 'dismiss-refused-offence'],
  [
    'registrar',
    `sweep-uninsured request-owners prepare-notices download-notices record-notices-sent hold-uninsured-case
     decide-uninsured-case release-deregistrations`,
  ],
  ['registrar mvr', 'list-mvr-files fetch-mvr-file acknowledge-mvr-file deliver-owners'],
  [
    'registrar kfn mvr transport',
    'list-uninsured-cases show-uninsured-case summarise-uninsured list-uninsured-batches',
  ],
  ['', 'advance-uninsured-cases'],
  ['', 'store-offences'],
  ['', 'accept-journal-loss rotate-signing-key'],
  [`public ${SIGNED_IN}`, 'issue-claims-history download-claims-history check-claims-history'],
  ['insurer', 'request-claims-history fetch-claims-history'],
  ['registrar', 'add-code change-code'],
  ['kfn insurer', 'poll-messages list-messages acknowledge-message'],
  ['insurer', 'look-up-vehicle'],
  ['auditor kfn', 'list-vehicle-lookups'],
  ['registrar', 'approve-retention count-retention-reports hold-person hold-vehicle hold-policy lift-hold'],
  ['registrar auditor', 'read-retention search-holds'],
  ['auditor', 'export-person'],
  ['', 'report-retention erase-expired clear-exchange'],
  ['insurer', 'send-itemised declare-incomplete'],
  ['kfn', 'issue-call withdraw-call'],
  [
    'registrar kfn insurer',
    `list-itemised-reports read-receipt read-itemised-progress download-receipt download-itemised list-calls
     list-itemised-filings summarise-itemised-filings`,
  ],
  ['', 'import-itemised check-itemised'],
  ['registrar kfn insurer', 'read-market search-itemised-records show-itemised-record'],
  ['auditor', 'report-person summarise-journal verify-journal'],
  [
    'admin',
    `list-users count-accounts invite-user change-role disable-user enable-user reset-user list-clients issue-key revoke-key
     rotate-key save-certification list-certifications
     show-settings save-settings list-trust add-trust withdraw-trust show-status`,
  ],
  ['', 'import-file import-scale generate advance-upload run-job recheck-policy take-backup restore-backup'],
];

const kinds: Record<string, { upload: string; read: string }> = {
  licensing: { upload: 'registrar kfn', read: READERS },
  insurers: { upload: 'registrar', read: READERS },
  representatives: { upload: 'registrar insurer', read: `${READERS} insurer` },
  carriers: { upload: 'registrar transport', read: READERS },
  'exempt-vehicles': { upload: 'registrar', read: READERS },
  'annual-tables': { upload: 'insurer', read: 'registrar kfn insurer' },
  settlements: { upload: 'registrar', read: READERS },
  'sticker-ranges': { upload: 'registrar', read: `${READERS} insurer` },
  vehicles: { upload: 'registrar mvr', read: READERS },
  'plate-history': { upload: 'registrar mvr', read: READERS },
  'dealer-plates': { upload: 'registrar mvr', read: READERS },
  policies: { upload: 'registrar insurer', read: `${READERS} insurer` },
  'policies-abroad': { upload: 'registrar insurer', read: `${READERS} insurer` },
  claims: { upload: 'registrar insurer', read: `${READERS} insurer` },
  'claim-movements': { upload: 'registrar insurer', read: `${READERS} insurer` },
  'accident-protocols': { upload: 'registrar mvr insurer', read: `${READERS} insurer` },
  offences: { upload: 'registrar mvr', read: READERS },
};

const words = (text: string) => text.split(/\s+/).filter(Boolean).sort();
const modules = import.meta.glob<Record<string, unknown>>(['./**/*.ts', '!**/*.test.ts'], { eager: true });
const useCases = [...new Set(Object.values(modules).flatMap(Object.values))].filter(
  (value): value is UseCase<unknown> => typeof value === 'function' && 'permission' in value,
);
const callers = [
  anyone,
  ...roles.map((role) => person(role, role === 'insurer' ? crypto.randomUUID() : null)),
];

async function admitted(call: (caller: (typeof callers)[number]) => Promise<unknown>) {
  const outcomes = await Promise.all(
    callers.map((caller) =>
      call(caller).then(
        () => 'done',
        ({ kind }: Refusal) => kind,
      ),
    ),
  );
  expect(outcomes).not.toContain(undefined);
  return callers
    .filter((_, index) => !['forbidden', 'unauthenticated'].includes(outcomes[index]!))
    .map(({ actor }) => actor.role)
    .sort();
}

test('the table above names every use case, once', () => {
  expect(useCases.map(({ event }) => event).sort()).toEqual(
    allowed.flatMap(([, events]) => words(events)).sort(),
  );
});

describe.each(allowed)('for [%s] alone', (holders, events) => {
  test.each(words(events))('%s; the others are refused, and the journal has that', async (event) => {
    const useCase = useCases.find((candidate) => candidate.event === event)!;
    // No schema takes a number, so a caller who gets past the permission is stopped there.
    expect(await admitted((caller) => useCase(caller, 0))).toEqual(words(holders));
    const refused = and(eq(journalEntries.event, event), sql`refusal in ('forbidden', 'unauthenticated')`);
    expect(await database().$count(journalEntries, refused)).toBe(callers.length - words(holders).length);
  });
});

test('an intermediary’s key sells and serves single policies, and reaches nothing else that is not public', async () => {
  const insurer = person('insurer', crypto.randomUUID());
  const intermediary = { ...insurer, actor: { ...insurer.actor, isIntermediary: true } };
  const reached: string[] = [];
  for (const useCase of useCases.filter(({ permission }) => permission !== 'public')) {
    await useCase(intermediary, 0).catch(
      ({ kind }: Refusal) => kind === 'forbidden' || reached.push(useCase.event),
    );
  }
  expect(reached.sort()).toEqual(
    words(`look-up-vehicle issue-policy read-policy correct-policy change-policy terminate-policy annul-policy
      correct-premium add-sticker withdraw-sticker add-green-card withdraw-green-card`),
  );
});

test.each(importKinds.map(({ name }) => name))('only the right roles upload and export %s', async (kind) => {
  const content = [Buffer.from('a')];
  expect(await admitted((caller) => uploadFile(caller, { kind, fileName: 'a.csv', content }))).toEqual(
    words(kinds[kind]!.upload),
  );
  expect(
    await admitted((caller) => exportRegister(caller, { kind, format: 'csv', purpose: 'Test' })),
  ).toEqual(words(kinds[kind]!.read));
});

test('every register that an insurer may read or write keeps it to its own records', () => {
  const open = [
    ...registers.filter(({ read }) => may({ role: 'insurer' }, read)),
    ...importKinds.filter(({ upload }) => may({ role: 'insurer' }, upload)),
  ];
  expect(open.filter(({ scope }) => !scope).map(({ name }) => name)).toEqual([]);
});

test('a user who moves to another insurer no longer sees the first one’s uploads among their work', async () => {
  const before = person('insurer', crypto.randomUUID());
  const after = { ...before, actor: { ...before.actor, insurerId: crypto.randomUUID() } };
  const { id } = await uploadFile(before, { kind: 'claims', fileName: 'a.csv', content: [Buffer.from('a')] });
  await database().update(imports).set({ state: 'unreadable' }).where(eq(imports.id, id));
  expect((await readWork(before, {})).uploads).toMatchObject([{ id }]);
  expect((await readWork(after, {})).uploads).toEqual([]);
});
