import Alert from '@mui/material/Alert';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/wording';
import type { UploadView } from '@/services/imports/read-uploads';
import { listPageOf } from '../kind-groups';

/** What has become of an upload. */
export function Notices({ upload, mayApprove }: { upload: UploadView; mayApprove: boolean }): ReactNode {
  const t = useTranslations('uploads');
  const wording = useWording();
  const { state, problem } = upload;
  return (
    <>
      {problem && <Alert severity="error">{wording.problem(problem)}</Alert>}
      {state === 'unreadable' && !problem && (
        <Alert severity="error">{t(upload.layout ? 'unmapped' : 'unreadable')}</Alert>
      )}
      {state === 'submitted' && !mayApprove && <Alert severity="info">{t('waiting')}</Alert>}
      {state === 'discarded' && <Alert severity="info">{t('discarded')}</Alert>}
      {state === 'applied' && (
        <Alert severity="success">
          {t('applied')} <Link href={listPageOf(upload.kind)}>{t('openRegister')}</Link>
        </Alert>
      )}
      {state === 'returned' && (
        <Alert severity="error">
          {t('returned', { reviewer: upload.reviewer?.name ?? '', reason: upload.returnReason ?? '' })}
        </Alert>
      )}
      {upload.erasedAt && <Alert severity="info">{wording.problem({ code: 'upload-erased' })}</Alert>}
      {upload.lateRows > 0 && <Alert severity="warning">{t('late', { rows: upload.lateRows })}</Alert>}
    </>
  );
}
