import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** For a new installation, where nobody can file yet. */
export function NoInsurers(): ReactNode {
  const t = useTranslations();
  return (
    <>
      {t('annual.noInsurers')} <Link href="/insurers">{t('nav.insurers')}</Link>
    </>
  );
}
