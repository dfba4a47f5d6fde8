import { userInfo } from 'node:os';
import type { z } from 'zod';
import { type Database, database, transaction } from '@/db/connection';
import { databaseErrorOf, outageOf } from '@/db/errors';
import { ifReplicated } from '@/db/standby';
import { fieldProblems } from '@/domain/fields';
import { type Actor, type Caller, may, type Permission } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { type Day, dayOf } from '@/domain/time';
import { isProblemCode, type JournalEvent } from '@/messages';
import { now } from './clock';
import { answerOnce, type Steps } from './idempotency/answer-once';
import { EntryDraft } from './journal/entry-draft';
import { logFault, scrub } from './log';

export interface Context extends Caller {
  tx: Database;
  event: JournalEvent;
  now: Date;
  today: Day;
  journal: EntryDraft;
  /** For work that must not hold the transaction up, and whose failure spoils nothing. */
  afterCommit(work: () => Promise<void>): void;
}

interface Definition<Schema extends z.ZodType, Result, Prepared> {
  event: JournalEvent;
  permission: Permission;
  input: Schema;
  /** What the journal keeps of the input, where all of it would include a secret or a file. */
  condition?(input: z.output<Schema>): object;
  /** For reads of reference data and counts, which name nobody: only a refusal is journalled. */
  impersonal?: true;
  /** For a busy read that writes nothing. It takes no transaction, and its entry shares a commit with others. */
  readsOnly?: true;
  /** Runs before the transaction opens, for slow work and for what must outlive a rollback. */
  prepare?(caller: Caller, input: z.output<Schema>): Promise<Prepared>;
  run(context: Context, input: z.output<Schema>, prepared: Prepared): Promise<Result>;
}

export interface UseCase<Input = never, Result = unknown> {
  (caller: Caller, input: Input): Promise<Result>;
  event: JournalEvent;
  permission: Permission;
  input: z.ZodType;
}

async function answer<Prepared, Result>(
  { prepare, run, record }: Steps<Prepared, Result>,
  readsOnly = false,
): Promise<Result> {
  const prepared = await prepare?.();
  async function runAndRecord(tx?: Database): Promise<Result> {
    const result = await run(tx ?? database(), prepared);
    await record(tx);
    return result;
  }
  return readsOnly ? runAndRecord() : transaction(runAndRecord);
}

/**
 * The one way into the registers: check, parse, open the transaction, run, journal, commit.
 * The result is returned only once its entry has committed, and a refusal's entry outlives the rollback.
 */
export function defineUseCase<Schema extends z.ZodType, Result, Prepared = undefined>(
  definition: Definition<Schema, Result, Prepared>,
): UseCase<z.input<Schema>, Result> {
  const { event, permission, input: schema } = definition;

  async function call({ idempotency, ...caller }: Caller, rawInput: z.input<Schema>): Promise<Result> {
    const parsed = schema.safeParse(rawInput, { reportInput: true });
    const asked = parsed.success ? (definition.condition?.(parsed.data) ?? parsed.data) : undefined;
    try {
      demand(caller.actor, permission);
      if (!parsed.success) throw new Refusal('invalid', 'invalid', {}, fieldProblems(parsed.error.issues));
      const journal = new EntryDraft(caller, event, asked);
      const afterwards: (() => Promise<void>)[] = [];
      const afterCommit = (work: () => Promise<void>): void => void afterwards.push(work);
      const prepare = definition.prepare?.bind(definition, caller, parsed.data);
      const run = (tx: Database, prepared: Prepared | undefined): Promise<Result> => {
        const at = now();
        const context = { ...caller, tx, event, journal, now: at, today: dayOf(at), afterCommit };
        return definition.run(context, parsed.data, prepared as Prepared);
      };
      const record = async (tx?: Database): Promise<void> =>
        definition.impersonal ? undefined : journal.write(tx);

      const steps = { journal, prepare, run, record };
      const result = await (idempotency
        ? answerOnce(idempotency, steps)
        : answer(steps, definition.readsOnly));
      for (const work of afterwards) await work().catch(logFault);
      return result;
    } catch (error) {
      const refusal = asRefusal(error);
      const entry = new EntryDraft(caller, event, asked);
      const outage = outageOf(error);
      entry.refused(refusal?.code ?? outage ?? 'fault');
      const writing = entry.write().catch(logFault);
      // The caller has been given nothing, and is not made to wait for the same database again.
      if (!outage) await writing;
      throw refusal ?? scrub(error);
    }
  }

  const confirmed = (caller: Caller, input: z.input<Schema>): Promise<Result> =>
    ifReplicated(() => call(caller, input));
  return Object.assign(confirmed, { event, permission, input: schema });
}

/** For a permission that depends on the input, such as the kind of an upload. */
export function demand(actor: Actor, permission: Permission): void {
  if (!may(actor, permission)) throw new Refusal(actor.kind === 'public' ? 'unauthenticated' : 'forbidden');
}

/** A constraint that is named after a problem code refuses with that code. */
export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  const code = databaseErrorOf(error)?.constraint_name?.replaceAll('_', '-');
  return code && isProblemCode(code) ? new Refusal('conflict', code) : undefined;
}

/** Whoever runs commands and jobs on the server. */
export function operator(door: 'command' | 'job'): Caller {
  const name = door === 'job' ? 'system' : (process.env.SUDO_USER ?? userInfo().username);
  return {
    actor: { kind: 'operator', role: 'operator', id: null, name, insurerId: null },
    door,
    address: null,
  };
}
