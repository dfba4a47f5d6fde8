import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Operation } from '@/app/_openapi/operation';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { codeLabel } from '@/messages';
import { Property, SchemaList, schemaStyles } from './schema-list';

export interface PlacedOperation extends Operation {
  method: string;
  path: string;
}

export function Address({ method, path }: PlacedOperation): ReactNode {
  return (
    <>
      <Tag tone={method === 'get' ? 'info' : 'good'}>{method.toUpperCase()}</Tag>{' '}
      <Box component="code" sx={{ overflowWrap: 'anywhere' }}>
        {path}
      </Box>
    </>
  );
}

export function Roles(operation: PlacedOperation): ReactNode {
  const t = useTranslations('apiReference');
  const locale = useLocale();
  return operation['x-roles']
    .map((role) => (role === 'public' ? t('anyone') : codeLabel('role', role, locale)))
    .join(', ');
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Box component="details" sx={{ '& > summary': { fontWeight: 600, cursor: 'pointer', py: 0.5 } }}>
      <summary>{title}</summary>
      {children}
    </Box>
  );
}

interface Props {
  operation: PlacedOperation;
  /** An earlier operation with the same answer, which is then not listed again. */
  answersLike?: PlacedOperation;
}

export function OperationPanel({ operation, answersLike }: Props): ReactNode {
  const t = useTranslations('apiReference');
  const { operationId, summary, description, parameters, requestBody, responses } = operation;
  const body = requestBody?.content['application/json'];
  return (
    <Box id={operationId} sx={{ minWidth: 0, scrollMarginTop: 80, ...schemaStyles }}>
      <Panel
        title={<span lang="en">{summary}</span>}
        actions={
          <span>
            <Address {...operation} />
          </span>
        }
      >
        {description && (
          <Typography lang="en" sx={{ maxWidth: '90ch', mb: 1, whiteSpace: 'pre-line' }}>
            {description}
          </Typography>
        )}
        <Typography variant="body2" sx={{ color: 'text.secondary', mb: 1 }}>
          {t('roles')}: <Roles {...operation} />
          {operation['x-scope'] && ` · ${t('scope')}: ${operation['x-scope']}`}
        </Typography>
        {parameters.length > 0 && (
          <Part title={t('parameters')}>
            {parameters.map(({ name, required, schema, description = schema.description, in: place }) => (
              <Property
                key={name}
                name={`${name} (${place})`}
                required={required}
                schema={{ ...schema, description }}
              />
            ))}
          </Part>
        )}
        {body && (
          <Part title={t('body')}>
            <SchemaList schema={body.schema} isInput />
          </Part>
        )}
        {body?.example && (
          <Part title={t('example')}>
            <Box
              component="pre"
              sx={{
                m: 0,
                p: 1.5,
                bgcolor: 'background.default',
                whiteSpace: 'pre-wrap',
                overflowWrap: 'anywhere',
              }}
            >
              {JSON.stringify(body.example, null, 2)}
            </Box>
          </Part>
        )}
        {Object.entries(responses).map(([status, { content }]) => {
          const answer = content?.['application/json'];
          return (
            answer && (
              <Part key={status} title={`${t('answer')} ${status}`}>
                {answersLike ? (
                  <p>
                    {t('sameAnswer')}{' '}
                    <Link component="a" lang="en" href={`#${answersLike.operationId}`}>
                      {answersLike.summary}
                    </Link>
                  </p>
                ) : (
                  <SchemaList schema={answer.schema} />
                )}
              </Part>
            )
          );
        })}
      </Panel>
    </Box>
  );
}
