import { startWorker } from '@/services/jobs/worker';
import { defineCommand } from '../command';
import { openDatabase } from '../database';
import { onShutdown, stopBecause } from '../shutdown';

export const command = defineCommand({
  keepsRunning: true,
  async run() {
    // Node.js would print the error whole, with a failed query's parameters.
    process.on('uncaughtException', stopBecause);
    await openDatabase();
    const worker = await startWorker();
    onShutdown(() => worker.stop());
    return { text: 'The worker is running. Press Ctrl-C to stop.', json: { running: true } };
  },
});
