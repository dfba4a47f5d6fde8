import { readFile } from 'node:fs/promises';
import { integer, parseOrRefuse } from '@/domain/fields';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import { countryFleet } from '@/services/demo/country-fleet';
import { demoFleet } from '@/services/demo/fleet';
import { demoOffenceLog } from '@/services/demo/offence-log';
import { defineCommand, UsageError } from '../command';
import { SimulatedExchange } from '../mvr-simulator/exchange';
import { parseFleet, readFleet } from '../mvr-simulator/fleet';
import { behaviourSchema, LABEL, type SimulatorTls, startSimulator } from '../mvr-simulator/server';
import { modes } from '../mvr-simulator/services';
import { onShutdown } from '../shutdown';

const settings = behaviourSchema.extend({ port: integer(0, 65_535).prefault(3100) });

async function readTls(cert?: string, key?: string, ca?: string): Promise<SimulatorTls | undefined> {
  if (!cert && !key && !ca) return undefined;
  if (!cert || !key) throw new UsageError('TLS needs both --cert and --key.');
  return { cert: await readFile(cert), key: await readFile(key), ca: ca ? await readFile(ca) : undefined };
}

export const command = defineCommand({
  keepsRunning: true,
  options: {
    port: { value: 'PORT', help: 'On loopback (default: 3100; 0 takes a free one)' },
    mode: { value: modes, help: 'How it answers (default: normal)' },
    delay: { value: 'MS', help: 'How long a slow answer takes (default: 3000)' },
    vehicles: { value: 'FILE', help: 'A JSON array of vehicles to know beside the demo’s' },
    exchange: {
      value: 'FOLDER',
      help: 'Play MVR in this exchange folder: feed vehicles, name owners, act on notices',
    },
    cert: { value: 'FILE', help: 'Serve TLS with this PEM certificate' },
    key: { value: 'FILE', help: 'The certificate’s private key' },
    'client-ca': { value: 'FILE', help: 'Demand a client certificate from this authority' },
  },
  async run({ options }) {
    const { port, ...behaviour } = parseOrRefuse(settings, {
      port: options.port,
      mode: options.mode,
      delayMs: options.delay,
    });
    const tls = await readTls(options.cert, options.key, options['client-ca']);
    const fleet = [
      ...parseFleet([...demoFleet, ...countryFleet]),
      ...(options.vehicles ? await readFleet(options.vehicles) : []),
    ];
    const offences = demoOffenceLog(dayOf(now()));
    const exchange = options.exchange ? new SimulatedExchange(options.exchange, fleet) : undefined;
    const { url, close } = await startSimulator({ port, fleet, offences, behaviour, tls, exchange });
    onShutdown(close);
    process.send?.(url);
    const text = [
      `The MVR simulator is running at ${url}\n${LABEL}`,
      `It knows ${fleet.length} vehicles, and its mode is ${behaviour.mode}. To change that:\n  curl -X PUT ${url}/behaviour -d '{"mode": "silent"}'`,
      `Start the portal with MVR_URL=${url} to use it. Press Ctrl-C to stop.`,
    ].join('\n\n');
    return { text, json: { simulator: LABEL, url, ...behaviour } };
  },
});
