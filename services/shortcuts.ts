import { perProcess } from '@/domain/per-process';

/** As much of a `Request` as the routes use. A real one is costly to make. */
export interface PlainRequest {
  method: string;
  url: string;
  headers: Pick<Headers, 'get'>;
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array> | null;
}

type Shortcuts = Map<string, (request: PlainRequest) => Promise<Response>>;

/** The handlers that the server may call itself for a POST, by path. Each enters as Next.js loads its route. */
export const shortcuts = perProcess<Shortcuts>('shortcuts', () => new Map());
