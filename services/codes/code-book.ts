import type { Database } from '@/db/connection';
import { codes } from '@/db/schema/codes';
import type { CodeList } from '@/domain/vehicles';
import type { Locale } from '@/messages/catalogue';

type Code = typeof codes.$inferSelect;

/** All code lists, read once for a call. */
export class CodeBook {
  private readonly byText = new Map<string, Code>();

  constructor(private readonly all: Code[]) {
    // A code wins over another code's label.
    for (const field of ['labelBg', 'labelEn', 'code'] as const) {
      for (const entry of all)
        this.byText.set(`${entry.list}/${entry.parent}/${entry[field].toLowerCase()}`, entry);
    }
  }

  /** The live code that a code or a label stands for, in any case. */
  find(list: CodeList, text: string, parent = ''): string | undefined {
    const entry = this.byText.get(`${list}/${parent}/${text.toLowerCase()}`);
    return entry?.retired ? undefined : entry?.code;
  }

  /** A list's live codes, for a picker. */
  options(list: CodeList, locale: Locale): { value: string; label: string }[] {
    const live = this.all.filter((entry) => entry.list === list && !entry.retired);
    return live.map(({ code }) => ({ value: code, label: this.label(list, code, locale) }));
  }

  label(list: CodeList, code: string, locale: Locale, parent = ''): string {
    const entry = this.byText.get(`${list}/${parent}/${code.toLowerCase()}`);
    return entry?.[locale === 'bg' ? 'labelBg' : 'labelEn'] ?? code;
  }
}

export async function readCodeBook(db: Database): Promise<CodeBook> {
  return new CodeBook(await db.select().from(codes));
}
