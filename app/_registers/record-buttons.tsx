'use client';

import dynamic from 'next/dynamic';

/** A page loads every script that it might draw. These are for staff, on pages that the public shares. */
export const RecordButtons = dynamic(async () => (await import('./record-dialogs')).RecordDialogs, {
  ssr: false,
});
