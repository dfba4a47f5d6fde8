import type { Endpoint } from '@/app/_lib/endpoint';
import { groupOf } from '@/domain/api';

export interface Route {
  method: string;
  /** With `{name}` for a parameter. */
  path: string;
  endpoint: Endpoint;
}

const modules = import.meta.glob(['../api/v1/**/route.ts', '!../api/v1/openapi.json/route.ts'], {
  eager: true,
});

/** Every route of the API, as the bundler finds them. */
export const routes: Route[] = Object.entries(modules)
  .flatMap(([file, exported]) => {
    const path = file.replace(/^\.\.|\/route\.ts$/g, '').replace(/\[(\w+)\]/g, '{$1}');
    return Object.entries(exported as Record<string, Endpoint>)
      .filter(([name]) => /^[A-Z]+$/.test(name))
      .map(([method, endpoint]) => ({ method: method.toLowerCase(), path, endpoint }));
  })
  .sort((a, b) => groupOf(a.path).localeCompare(groupOf(b.path)) || a.path.localeCompare(b.path));
