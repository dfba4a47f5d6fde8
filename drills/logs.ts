function parse(line: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(line)) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

/** What is wrong with all that a server and its worker wrote to standard error. */
export function logMisses(text: string, personalValues: string[]): string[] {
  const lines = text.split('\n').filter(Boolean);
  // Thousands of values are sought among thousands of lines, so by whole words.
  const words = new Set(text.split(/[^\p{L}\d.]+/u).flatMap((word) => [word, ...word.split('.')]));
  const requests = lines.map(parse).filter((line) => line?.msg === 'request');
  return [
    ...personalValues.filter((value) => words.has(value)).map((value) => `The log holds ${value}`),
    ...lines.filter((line) => !parse(line)).map((line) => `A line of the log is not JSON: ${line}`),
    ...lines.filter((line) => parse(line)?.msg === 'fault').map((line) => `The log reports a fault: ${line}`),
    ...(requests.length > 0 && requests.every((line) => line?.requestId)
      ? []
      : ['Requests are not logged by id']),
  ].slice(0, 10);
}
