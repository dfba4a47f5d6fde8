import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { Columns, Panel } from '@/components/panel';
import { Code, Label, When } from '@/components/value';
import { camelCase } from '@/domain/record';
import type { UploadView } from '@/services/imports/read-uploads';
import { Sender } from '../upload-parts';

export function Details({ upload }: { upload: UploadView }): ReactNode {
  const t = useTranslations('uploads');
  const { id, file, letter, sender, reviewer, signature, options, layout } = upload;
  const original = (part: string, name: string): ReactNode =>
    upload.erasedAt ? (
      name
    ) : (
      <Link component="a" href={`/uploads/${id}/original?part=${part}`}>
        {name}
      </Link>
    );
  return (
    <Columns>
      <Panel title={t('details')}>
        <Facts>
          <Fact field="fileName">{original('file', file.name)}</Fact>
          {layout?.sheet && <Fact field="sheet">{layout.sheet}</Fact>}
          <Fact field="sha256">
            <small>{file.sha256}</small>
          </Fact>
          <Fact field="sender">
            <Sender sender={sender} />
            {sender.kind !== 'operator' && (
              <>
                {' '}
                (<Code list="role" code={sender.role} />)
              </>
            )}
          </Fact>
          <Fact field={upload.submittedAt ? 'submittedAt' : 'createdAt'}>
            <When value={upload.submittedAt ?? upload.createdAt} />
          </Fact>
          {reviewer && (
            <Fact field="reviewer">
              {reviewer.name}, <When value={upload.reviewedAt} />
            </Fact>
          )}
          {options.snapshot && <Fact field="mode">{t('snapshotMode')}</Fact>}
          {Object.entries(options.fixed).map(([name, value]) => (
            <Fact key={name} label={t('fixed')}>
              <Label field={camelCase(name)} />: {value}
            </Fact>
          ))}
          {!signature && upload.kind === 'licensing' && <Fact field="signature">{t('unsigned')}</Fact>}
        </Facts>
      </Panel>
      {signature && letter && (
        <Panel title={t('signedBy', { name: signature.name })} help={t('signatureValid')}>
          <Facts>
            <Fact field="signedAt">
              <When value={signature.signedAt ? new Date(signature.signedAt) : null} />
            </Fact>
            <Fact field="organisation">{signature.organisation}</Fact>
            <Fact field="email">{signature.email}</Fact>
            <Fact field="issuer">{signature.issuer}</Fact>
            <Fact field="serialNumber">{signature.serialNumber}</Fact>
            <Fact field="letter">{original('letter', letter.name)}</Fact>
          </Facts>
        </Panel>
      )}
    </Columns>
  );
}
