import { buffer } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { injuredInquiries } from '@/db/schema/injured';
import type { Caller } from '@/domain/permissions';
import { exchangeFolders } from '@/formats/drop-folder';
import { report } from '@/testing/accidents';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { placesNaming } from '@/testing/dump';
import { exportBytes, exported, load, seen, upload } from '@/testing/imports';
import { ANA, BORIS, mustLoad, vin } from '@/testing/insurance';
import { verify } from '@/testing/journal';
import { systemOf, withMvr } from '@/testing/mvr';
import { address, at, description, faults, policyOf, sticker } from '@/testing/policies';
import { leaveInExchange, retain, TODAY } from '@/testing/retention';
import { casesOf, ownerLine, REPLY_HEADER, rowsOf } from '@/testing/uninsured';
import { lookUpClass } from '../bonus-malus/look-up-class';
import { addMovement, reportClaim } from '../claims/report-claims';
import { reportTimeliness } from '../claims/report-timeliness';
import { issueCertificate } from '../claims-history/issue-certificate';
import { issueKey } from '../clients/issue-key';
import { searchRegisters } from '../home/search-registers';
import { downloadOriginal } from '../imports/download-upload';
import { readUpload } from '../imports/read-uploads';
import { runImport } from '../imports/run-import';
import { submitUpload } from '../imports/submit-upload';
import { answerRequest } from '../injured/answer-request';
import { askAuthority, recordReply } from '../injured/ask-authority';
import { fileRequest } from '../injured/file-request';
import { listRequests } from '../injured/list-requests';
import { decideInterest } from '../injured/prepare-answer';
import { showRequest } from '../injured/show-request';
import { listInsurerChoices } from '../insurers/list-insurer-choices';
import { reportPerson } from '../journal/report-person';
import { lookUpVehicle } from '../mvr/look-up-vehicle';
import { searchOffences } from '../offences/search-offences';
import { correctPremium } from '../policies/correct-premium';
import { issuePolicy } from '../policies/issue-policy';
import { readPolicy } from '../policies/read-policy';
import { reportPremiumIncome } from '../premium-income/report-income';
import { readStickerStock } from '../stickers/read-stock';
import { downloadNotices } from '../uninsured/download-notices';
import { exchangeFiles, exchangeRoot } from '../uninsured/exchange-files';
import { decideCase, holdCase } from '../uninsured/hold-case';
import { prepareNotices, recordSending } from '../uninsured/notify-owners';
import { requestOwners } from '../uninsured/request-owners';
import { sweepUninsured } from '../uninsured/sweep';
import { operator } from '../use-case';
import { exportPerson } from './export-person';
import { holdPerson, liftHold } from './keep-holds';

withDatabase();
const mvr = withMvr();

const [registrar, auditor] = [person('registrar'), person('auditor')];
const NAME = 'Забравка Изтриванова';
const ana = { idType: 'egn', id: ANA, name: NAME, address };
const [PLATE, VIN] = ['CB7777KK', vin(7777)];
const purpose = `Жалба на ${NAME} от вчера`;
const HEAD = 'number,insurer_code,vin,plate,starts_at,ends_at,premium,owner_id_type,owner_id,owner_name';
const pastPolicy = (number: number, name = NAME) =>
  `${HEAD}\nP${number},99,${vin(number)},A${number},2012-01-01,2012-12-31,100,egn,${ANA},${name}`;

const injury = {
  injuredOn: '2014-05-05',
  injuryPlace: 'София',
  wasPassenger: false,
  letterLanguage: 'bg',
  applicantAddress: 'ул. Примерна 1',
  applicantCountry: 'BG',
};

let system: Caller;
let uploadId: string;

async function issue() {
  const { id: clientId } = await issueKey(operator('command'), {
    name: 'System',
    role: 'insurer',
    insurerCode: '99',
  });
  const once = (key: string) => ({ ...system, idempotency: { clientId, key, digest: async () => key } });
  mvr.know({ ...description, plate: PLATE, vin: VIN, certificateNumber: '123456789', owners: [ana] });
  const lookup = await lookUpVehicle(once('a'), {
    plate: PLATE,
    certificateNumber: '123456789',
    endUser: 'agent',
  });
  const object = {
    type: 'registered',
    lookupId: lookup.id,
    premium: { amount: '300.00' },
    sticker: sticker('2014-12-01'),
  };
  const request = policyOf([object], { policyholder: ana });
  await issuePolicy(once('b'), request);
  expect(await faults(issuePolicy(system, request))).not.toEqual([]);
  return issuePolicy(once('b'), request);
}

async function haveAccident(policyNumber: string) {
  const day = '2014-05-05';
  const claim = await reportClaim(system, {
    number: 'K1',
    policyNumber,
    eventDate: day,
    filedOn: day,
    reserve: '500.00',
    protocolNumber: '100',
  });
  await addMovement(system, {
    id: claim.id,
    reference: '1',
    date: day,
    reserveChange: '-500.00',
    payment: '450.00',
  });
  const driver = { aDriverIdType: 'egn', aDriverId: ANA, aDriverName: NAME };
  const other = { bDriverIdType: 'egn', bDriverId: BORIS, bDriverName: 'Борис Останалов' };
  await report(registrar, { date: day, eventDate: day, aPlate: PLATE, ...driver, ...other });
  await mustLoad(
    'offences',
    `number,person_id_type,person_id,plate,category,committed_on,final_on\nN1,egn,${ANA},${PLATE},speeding,${day},${day}`,
  );
  await fileRequest(anyone, { ...injury, plate: PLATE, applicantName: NAME });
  const { id } = (await listRequests(registrar, {})).items[0]!;
  const { request, digest } = await showRequest(registrar, { id, purpose });
  await answerRequest(registrar, { replaces: request, digest, releasesRestricted: false });
}

/** MVR's reply comes through the exchange folder, where its first, broken attempt and our request are left lying. */
async function goUninsured() {
  await sweepUninsured(registrar, {});
  const request = await requestOwners(registrar, {});
  const reply = Buffer.from(`${REPLY_HEADER}\n${ownerLine(PLATE, VIN, NAME)}`);
  await exchangeFolders(exchangeRoot()).fromMvr.put('owners-000001.csv', reply);
  await exchangeFiles();
  leaveInExchange('from-mvr/owners-000001.part', reply, '2014-03-03');
  leaveInExchange('to-mvr/owner-request-000001.csv', JSON.stringify(await rowsOf(request)), '2014-03-03');

  const notices = await prepareNotices(registrar, {});
  await buffer((await downloadNotices(registrar, { id: notices.id, format: 'csv', purpose })).content);
  await recordSending(registrar, { id: notices.id, sentOn: '2014-03-03' });
  const { id } = (await casesOf(PLATE))[0]!;
  await holdCase(registrar, { id, ground: 'objection', note: purpose });
  await decideCase(registrar, { id, decision: 'close', note: `${NAME} има полица` });
}

/** An injured person asks about a vehicle that only MVR knows, and the ministry's letter names the owner. */
async function beNamedByMinistry() {
  await fileRequest(anyone, {
    ...injury,
    plate: 'A405',
    applicantName: 'Стоян Заявителов',
    claimedInterest: 'Иск срещу собственика',
  });
  const { id } = (await listRequests(registrar, {})).items.find(({ plate }) => plate === 'A405')!;
  const show = () => showRequest(registrar, { id, purpose });
  const interest = { legitimateInterest: 'recognised', interestGrounds: purpose };
  await decideInterest(registrar, { replaces: (await show()).request, ...interest });
  await askAuthority(registrar, { replaces: (await show()).request, authority: 'mvr' });
  const [inquiry] = await database().select().from(injuredInquiries);
  const found = { foundName: NAME, foundUserName: 'Борис Останалов' };
  await recordReply(registrar, { replaces: inquiry!, repliedOn: '2014-05-12', replyNumber: '1', ...found });
  const { request, digest } = await show();
  await answerRequest(registrar, { replaces: request, digest, releasesRestricted: false });
}

/** A week before the run, so that none of this is past a term of its own. */
async function uploadAndSearch(policy: { id: string; number: string }) {
  const preview = await upload(
    registrar,
    'policies',
    iconv.encode(pastPolicy(1, 'Забравка Сгрешенова'), 'windows-1251'),
  );
  await submitUpload(registrar, seen(preview));
  await runImport((uploadId = preview.id));
  await mustLoad(
    'policies',
    `${pastPolicy(1)}\nLIVE,99,${vin(9)},A9,2024-01-01,2024-12-31,200,egn,${BORIS},Борис Останалов`,
  );
  await load('policies', iconv.encode(pastPolicy(1), 'utf16-le', { addBOM: true }));
  await load('policies', await exportBytes('policies', 'xlsx'));
  await upload(registrar, 'policies', pastPolicy(2).replace('2012-12-31', 'never'));
  await upload(registrar, 'carriers', pastPolicy(3));

  const proof = { idType: 'egn', id: ANA, plate: PLATE, policyNumber: policy.number };
  await lookUpClass(anyone, proof);
  await faults(lookUpClass(anyone, { ...proof, plate: 'A404' }));
  await readPolicy(registrar, { id: policy.id, purpose });
  for (const q of [ANA, NAME.toUpperCase(), `${NAME} Младша`])
    await searchRegisters(registrar, { q, purpose: 'Проверка' });
  await searchOffences(registrar, { plate: 'A404', purpose });
  await reportPerson(auditor, ana);
  const hold = await holdPerson(registrar, { idType: 'egn', id: ANA, reason: purpose });
  await liftHold(registrar, { replaces: hold, reason: `${NAME} оттегли жалбата` });
}

const reports = () =>
  at(TODAY, async () => ({
    income: await reportPremiumIncome(registrar, { year: 2015, earlierYears: 4 }),
    timeliness: await reportTimeliness(registrar, { from: '2014-01-01', to: '2014-12-31' }),
    stock: await readStickerStock(registrar, {}),
  }));

beforeAll(async () => {
  const policy = await at('2014-03-03T10:00', async () => {
    await mustLoad(
      'insurers',
      'country,identification_code,name,insurer_code,mtpl_from\nBG,175074752,Първи,99,2010-01-01',
    );
    await mustLoad('sticker-ranges', 'insurer_code,first,last,handed_on\n99,100000001,100099999,2010-02-03');
    await mustLoad('vehicles', `plate,vin,kind\n${PLATE},${VIN},car`);
    system = systemOf((await listInsurerChoices(registrar, {}))[0]!.id);
    await goUninsured();
    return issue();
  });
  await at('2014-05-12T10:00', async () => {
    await haveAccident(policy.number);
    await beNamedByMinistry();
    await issueCertificate(anyone, { idType: 'egn', id: ANA, plate: PLATE, policyNumber: policy.number });
    await mustLoad('vehicles', `plate,vin,kind\nCB7778KK,${VIN},car`);
    await mustLoad(
      'dealer-plates',
      `plate,valid_to,trader_id_type,trader_id,trader_name\n123B456,2015-01-01,egn,${ANA},${NAME}`,
    );
  });
  await at('2015-02-02T10:00', async () => {
    await correctPremium(system, {
      id: policy.id,
      date: '2015-02-02',
      premium: { amount: '-30.00' },
    });
    await mustLoad('vehicles', `plate,vin,kind,ended_on\nCB7778KK,${VIN},car,2015-02-02`);
  });
  await at('2024-05-27T10:00', () => uploadAndSearch(policy));
}, 60_000);

test('the auditor gets everything about a person, earlier versions included, and nothing about another', async () => {
  const { tables } = await at('2024-05-28', () =>
    exportPerson(auditor, { ...ana, applicantName: NAME, purpose }),
  );
  expect(Object.keys(tables)).toEqual(
    `policy_parties policies policy_objects premium_corrections stickers green_cards claims claim_movements vehicles
     vehicle_plates outgoing_messages uninsured_owners uninsured_cases uninsured_entries accident_protocols offences
     dealer_plates vehicle_lookups claims_histories injured_requests injured_inquiries legal_holds journal_entries`.split(
      /\s+/,
    ),
  );
  expect(JSON.stringify(tables)).toContain('Сгрешенова');
  expect(JSON.stringify(tables)).not.toMatch(new RegExp(`${BORIS}|Останалов|Заявителов|tracking_hash`));
  // The mailing list gave her name and address, though its entry has no identifier to list her by.
  expect(tables.journal_entries?.map(({ record }) => record.event)).toContain('download-notices');
  const { viewers } = await at('2024-05-28', () => reportPerson(auditor, ana));
  expect(viewers.find(({ role }) => role === 'auditor')?.purposes).toEqual([purpose]);
});

test('after retention neither the database nor the data folder has a trace of the person, and the reports stand', async () => {
  const words = [ANA, 'Забравка', 'Изтриванова', 'Сгрешенова'];
  expect(await placesNaming(...words)).toEqual(
    `accident_protocols changes claims_histories dealer_plates file_chunks file_chunks:packed first_answers import_rows
     imports injured_inquiries injured_requests journal_entries legal_holds offences owners-000001.part policy_parties
     record_versions uninsured_cases uninsured_owners vehicle_lookups`.split(/\s+/),
  );
  const before = await reports();
  expect(before.income.domestic.rows).toMatchObject([{ income: '0.00', expense: '30.00' }]);
  expect(before.timeliness.rows).toMatchObject([{ claims: 1, lateClaims: 1, reserveChanges: 1 }]);

  expect((await retain()).state).toBe('done');

  expect(await placesNaming(...words)).toEqual([]);
  expect(await placesNaming(VIN, PLATE)).toEqual([]);
  expect(await reports()).toEqual(before);
  expect(await exported('policies')).toMatchObject([{ number: 'LIVE', owner_id: BORIS }]);
  expect((await verify()).fault).toBeNull();
}, 60_000);

test('an erased upload still opens, and says that its file is gone', async () => {
  expect(await readUpload(registrar, { id: uploadId })).toMatchObject({
    state: 'applied',
    counts: { added: 1 },
  });
  const download = downloadOriginal(registrar, { id: uploadId, part: 'file' }).then(({ content }) =>
    buffer(content),
  );
  expect(await faults(download)).toEqual(['upload-erased']);
});
