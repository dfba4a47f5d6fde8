import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { settings } from '@/db/schema/settings';
import { type Settings, settingsSchema } from '@/domain/settings';
import { beginChange } from '../history/begin-change';
import { defineUseCase } from '../use-case';
import { readSettings } from './read-settings';

export const showSettings = defineUseCase({
  event: 'show-settings',
  permission: 'administer',
  impersonal: true,
  input: z.object({}),
  run: ({ tx }) => readSettings(tx),
});

export const saveSettings = defineUseCase({
  event: 'save-settings',
  permission: 'administer',
  input: settingsSchema,
  async run(context, values) {
    const stored = await readSettings(context.tx);
    const changed = (Object.keys(values) as (keyof Settings)[]).filter(
      (name) => values[name] !== stored[name],
    );
    if (changed.length === 0) return;
    await beginChange(context);
    await context.tx
      .insert(settings)
      .values(changed.map((name) => ({ name, value: values[name] ?? sql`'null'` })))
      .onConflictDoUpdate({ target: settings.name, set: { value: sql`excluded.value` } });
  },
});
