import type { Database } from '@/db/connection';
import { codes } from '@/db/schema/codes';
import { labelIn } from '@/domain/codes';
import type { CodeList } from '@/domain/vehicles';
import type { Locale } from '@/messages/catalogue';

type Code = typeof codes.$inferSelect;

/** All code lists, read once for a call. */
export class CodeBook {
  private readonly byText = new Map<string, Code>();

  constructor(private readonly all: Code[]) {
    // A code wins over another code's label, and a live code's label over a retired one's.
    const retiredFirst = all.toSorted((one, other) => Number(other.retired) - Number(one.retired));
    for (const field of ['labelBg', 'labelEn', 'code'] as const) {
      for (const entry of retiredFirst)
        this.byText.set(`${entry.list}/${entry.parent}/${entry[field].toLowerCase()}`, entry);
    }
  }

  /** The live code that a code or a label stands for, in any case. */
  find(list: CodeList, text: string, parent = ''): string | undefined {
    const entry = this.byText.get(`${list}/${parent}/${text.toLowerCase()}`);
    return entry?.retired ? undefined : entry?.code;
  }

  /** The same for the rows of a file, where a retired code is found too and any other text stays as it is. */
  translator(list: CodeList): (text: string) => string {
    const prefix = `${list}//`;
    const own = [...this.byText].filter(([key]) => key.startsWith(prefix));
    const byText = new Map(own.map(([key, { code }]) => [key.slice(prefix.length), code]));
    return (text) => byText.get(text.toLowerCase()) ?? text;
  }

  /** A list's live codes, for a picker. */
  options(list: CodeList, locale: Locale): { value: string; label: string }[] {
    const live = this.all.filter((entry) => entry.list === list && !entry.retired);
    return live.map(({ code }) => ({ value: code, label: this.label(list, code, locale) }));
  }

  label(list: CodeList, code: string, locale: Locale, parent = ''): string {
    const entry = this.byText.get(`${list}/${parent}/${code.toLowerCase()}`);
    return entry ? labelIn(locale, entry) : code;
  }
}

export async function readCodeBook(db: Database): Promise<CodeBook> {
  return new CodeBook(await db.select().from(codes));
}
