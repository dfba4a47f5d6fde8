import type { Messages } from '.';
import * as accounts from './accounts';
import * as bonusMalus from './bonus-malus';
import * as claimsHistory from './claims-history';
import * as common from './common';
import * as cover from './cover';
import * as injured from './injured';
import * as policies from './policies';
import * as scales from './scales';
import * as vehicles from './vehicles';

const subjects = [common, accounts, bonusMalus, claimsHistory, injured, vehicles];
const problems = [...subjects, cover].flatMap((subject) => Object.keys(subject.problems));
const fields = [...subjects, policies, scales].flatMap((subject) => Object.keys(subject.fields));

const screens = [
  ...['shell', 'errors', 'form', 'record', 'signIn', 'invitation', 'account', 'users'],
  ...['coverCheck', 'lookup', 'claimsHistory', 'claimsHistoryPaper', 'injured'],
];

function pick<Tree extends object>(tree: Tree, keys: string[]): Tree {
  return Object.fromEntries(Object.entries(tree).filter(([key]) => keys.includes(key))) as Tree;
}

/** What the scripts of the public pages word for themselves. Text that the server draws need not be here. */
export function forVisitors(all: Messages): Messages {
  return {
    ...pick(all, screens),
    problems: pick(all.problems, problems),
    fields: pick(all.fields, fields),
    codes: pick(all.codes, ['idType', 'role', 'injuredState', 'letterLanguage']),
  };
}
