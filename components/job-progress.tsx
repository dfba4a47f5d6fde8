'use client';

import LinearProgress from '@mui/material/LinearProgress';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import type { Outcome } from '@/domain/refusal';
import { Panel } from './panel';

interface Props {
  id: string;
  /** The record's state while the job works on it. */
  state: string;
  title: string;
  poll(input: { id: string }): Promise<Outcome<{ state: string; share: number }>>;
}

/** Follows the job, and shows the page again when it has finished. It keeps asking while the server restarts. */
export function JobProgress({ id, state, title, poll }: Props): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const [share, setShare] = useState(0);

  useEffect(() => {
    let isShown = true;
    async function follow(): Promise<void> {
      for (let pause = 300; isShown; pause = Math.min(pause * 1.3, 2000)) {
        await new Promise((resolve) => setTimeout(resolve, pause));
        const outcome = isShown && (await poll({ id }).catch(() => undefined));
        if (!outcome || (!outcome.ok && outcome.problem.code === 'fault')) continue;
        if (!outcome.ok || outcome.value.state !== state) return router.refresh();
        setShare(outcome.value.share);
      }
    }
    void follow();
    return () => {
      isShown = false;
    };
  }, [id, state, poll, router]);

  return (
    <Panel title={share > 0 ? `${title}: ${Math.round(share * 100)}%` : title} help={t('uploads.working')}>
      <LinearProgress
        aria-label={title}
        variant={share > 0 ? 'determinate' : 'indeterminate'}
        value={share * 100}
        sx={{ height: 8, borderRadius: 1 }}
      />
    </Panel>
  );
}
