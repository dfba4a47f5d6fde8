/**
 * The one value of this name in the process, made on first use. Next.js bundles its own copies of a module,
 * and the command has another, so a module's variable would exist several times.
 */
export function perProcess<Value extends object>(name: string, create: () => Value): Value {
  const values = globalThis as Record<symbol, unknown>;
  return (values[Symbol.for(`guarantee-fund.${name}`)] ??= create()) as Value;
}
