import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Paper from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

const forDrivers = [
  ['lookup', '/bonus-malus'],
  ['claimsHistory', '/claims-history'],
  ['injured', '/injured'],
] as const;

const registers = [
  ['insurers', '/insurers'],
  ['representatives', '/representatives'],
  ['carriers', '/carriers'],
  ['exemptVehicles', '/exempt-vehicles'],
  ['apiReference', '/api-reference'],
] as const;

/** The lookups that are open to all. Staff get them without those that only a driver uses. */
export function ServiceCards({ forStaff }: { forStaff?: boolean }): ReactNode {
  const t = useTranslations();
  const services = [['cover', '/cover'] as const, ...(forStaff ? [] : forDrivers), ...registers];
  return (
    <Box
      sx={{
        display: 'grid',
        gap: 2,
        gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 20rem), 1fr))',
      }}
    >
      {services.map(([name, href]) => (
        <Paper key={name} sx={{ p: 2.5 }}>
          <Typography variant="h2" gutterBottom>
            <Link href={href}>{t(`nav.${name}`)}</Link>
          </Typography>
          <Typography>{t(`home.${name}`)}</Typography>
        </Paper>
      ))}
    </Box>
  );
}
