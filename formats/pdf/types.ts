/** Every text arrives in its reader's language, and may hold line breaks. */
export interface PdfDocument {
  letterhead: { name: string; lines: string[] };
  /** Such as `Изх. № 17` over `14.12.2026`. */
  reference?: string[];
  /** The name, and then the address. */
  addressee?: string[];
  title: string;
  subtitle?: string;
  body: Block[];
  signature?: string[];
  /** One line on every page, beside the page's number within this document. */
  footer?: string;
}

export type Fact = [label: string, value: string];

export interface TableColumn {
  heading: string;
  /** Its share of the page's width, against the other columns. By default, 1. */
  width?: number;
  align?: 'left' | 'right';
}

export type Block =
  | { heading: string }
  | { paragraph: string }
  /** Small print. */
  | { note: string }
  | { facts: Fact[] }
  | { columns: TableColumn[]; rows: string[][] };

/** What a PDF reader shows and announces of the file. It should name nobody. */
export interface PdfProperties {
  title: string;
  language: string;
}
