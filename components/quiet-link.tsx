'use client';

import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** The theme draws it across the top of the window. */
function Progress(): ReactNode {
  return useLinkStatus().pending && <span className="loading" aria-hidden />;
}

/**
 * Never prefetches: rendering a page is a read, and would be journalled although nobody made it.
 * So every click waits for the server, and a bar shows that it does.
 */
export function QuietLink({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink {...props} prefetch={false}>
      {children}
      <Progress />
    </NextLink>
  );
}
