import type { ServerResponse } from 'node:http';

/** A request that waits for its sender's bytes, or whose answer is already flowing, holds no work up. */
function isWorkedOn(response: ServerResponse): boolean {
  return response.req.complete && !response.headersSent;
}

/** Lets a request in unless `limit` others are being worked on. There is no queue. */
export function admitting(limit: number): (response: ServerResponse) => boolean {
  const open = new Set<ServerResponse>();

  function isFull(): boolean {
    if (open.size < limit) return false;
    let busy = 0;
    for (const response of open) if (isWorkedOn(response) && ++busy === limit) return true;
    return false;
  }

  return (response) => {
    if (isFull()) return false;
    open.add(response.on('close', () => open.delete(response)));
    return true;
  };
}
