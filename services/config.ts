import { type Config, readConfig } from '@/domain/config';

let cached: Config | undefined;

/** Read on first use, since start-up fills in the data folder and the embedded database's address. */
export function config(): Config {
  return (cached ??= readConfig(process.env));
}
