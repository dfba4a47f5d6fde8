import { firstAdminLink } from '@/services/accounts/first-admin';
import { defineCommand } from '../command';
import { startPortal } from '../server/portal';

export const command = defineCommand({
  options: { 'no-worker': { help: 'Leave background jobs to a separate "guarantee-fund worker"' } },
  keepsRunning: true,
  async run({ options }) {
    if (options['no-worker']) process.env.JOURNAL_SEALER = 'elsewhere';
    const { url, prepared: link } = await startPortal('live', firstAdminLink, {
      withWorker: !options['no-worker'],
    });
    const lines = [`The portal is running at ${url}`];
    if (link) lines.push(`Create the first admin with this link, which works once:\n  ${link}`);
    return { text: [...lines, 'Press Ctrl-C to stop.'].join('\n\n'), json: { url, firstAdminLink: link } };
  },
});
