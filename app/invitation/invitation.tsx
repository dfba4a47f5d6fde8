'use client';

import Alert from '@mui/material/Alert';
import dynamic from 'next/dynamic';
import { type ReactNode, useEffect, useState } from 'react';
import { useWording } from '@/components/wording';
import type { Outcome } from '@/domain/refusal';
import { readInvitationAction } from './actions';
import type { OpenInvitation } from './enrolment';

const Enrolment = dynamic(async () => (await import('./enrolment')).Enrolment, { ssr: false });

/** The link's token is in the fragment, which only the browser can read. */
export function Invitation(): ReactNode {
  const wording = useWording();
  const [opened, setOpened] = useState<{ token: string; outcome: Outcome<OpenInvitation> }>();
  useEffect(() => {
    const open = (): void => {
      const token = window.location.hash.slice(1);
      void readInvitationAction({ token })
        .catch((): Outcome<never> => ({ ok: false, problem: { code: 'no-answer' }, fields: [] }))
        .then((outcome) => setOpened({ token, outcome }));
    };
    open();
    window.addEventListener('hashchange', open);
    return () => window.removeEventListener('hashchange', open);
  }, []);

  if (!opened) return null;
  const { token, outcome } = opened;
  if (!outcome.ok) return <Alert severity="error">{wording.problem(outcome.problem)}</Alert>;
  return <Enrolment key={token} token={token} invitation={outcome.value} />;
}
