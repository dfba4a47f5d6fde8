import { stripVTControlCharacters } from 'node:util';
import { log, logFault, logScope, plainWordsOf } from '@/services/log';

const LEVELS = { error: 'error', warn: 'warn', log: 'info', info: 'info', debug: 'debug' } as const;

/** Next.js opens a line with a coloured mark. */
function textOf(printed: unknown[]): string {
  const text = printed.filter((part) => typeof part === 'string').join(' ');
  return stripVTControlCharacters(text).replace(/^[\s⨯⚠✓▲]+/, '');
}

/** Sends what libraries print through the log. Next.js prints an error whole, with a failed query's parameters. */
export function captureConsole(): void {
  for (const method of Object.keys(LEVELS) as (keyof typeof LEVELS)[]) {
    console[method] = (...printed: unknown[]) => {
      if (logScope.getStore()?.intercept?.(printed)) return;
      const error = printed.find((part) => part instanceof Error);
      if (error) return logFault(error);
      const words = plainWordsOf(textOf(printed));
      // A notice of which no word can be kept says nothing. A warning still says that there was one.
      if (words !== '…' || LEVELS[method] !== 'info') log[LEVELS[method]](words);
    };
  }
}
