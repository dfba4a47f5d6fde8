import type { Seen } from '@/domain/history';
import type { CaseView } from '@/services/injured/show-request';

/** A case that the registrar has opened for a purpose. */
export interface OpenedCase {
  view: CaseView;
  persons: NonNullable<CaseView['persons']>;
  replaces: Seen;
  /** What a letter's download posts, beside its addressee. */
  asking: { id: string; purpose: string };
  /** Reads the case again, for the same purpose. */
  reload(): void;
}
