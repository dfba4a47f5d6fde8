import { type Fault, type Gap, rangeOf, type Verification } from '@/domain/journal';
import { codeLabel } from '@/messages';
import type { Locale } from '@/messages/catalogue';

export function describeGap(gap: Gap): string {
  const { first, last, after, until } = gap;
  const period = `${after ? `after ${after.toISOString()} and ` : ''}up to ${until.toISOString()}`;
  return `positions ${rangeOf(gap)} (${last - first + 1} in all), sealed ${period}`;
}

function describeFault({ kind, entryId, position }: Fault, locale: Locale): string[] {
  return [
    `The journal is NOT intact. ${codeLabel('journalFault', kind, locale)}`,
    `First bad entry: id ${entryId ?? 'unknown'}, position ${position ?? 'none'} (${kind})`,
  ];
}

function describeMissing(gap: Gap): string[] {
  return [
    `In the checkpoint file but not in the database: ${describeGap(gap)}`,
    'If a restore or a failover explains this, and no later backup has them, record the loss:',
    `  guarantee-fund journal accept-loss ${rangeOf(gap)} --purpose "…"`,
  ];
}

export function describeVerification(verification: Verification, locale: Locale): string {
  const { checked, checkpoint, fault, missing, losses, stamps, withFile } = verification;
  const intact = `The journal is intact${losses.length > 0 ? ', but for the accepted losses' : ''}.`;
  const signed =
    checkpoint && `position ${checkpoint.position}, ${checkpoint.at.toISOString()}, hash ${checkpoint.hash}`;
  return [
    ...(fault ? describeFault(fault, locale) : [intact]),
    ...(missing ? describeMissing(missing) : []),
    ...losses.map((loss) => `Accepted as lost on ${loss.acceptedAt.toISOString()}: ${describeGap(loss)}`),
    ...(withFile || fault ? [] : ['This machine has no checkpoint file, so a cut tail would not show.']),
    `Entries checked: ${checked}`,
    `Last good checkpoint: ${signed ?? 'none'}`,
    `Time stamps checked: ${stamps.checked}`,
    ...(stamps.unchecked > 0
      ? [`Time stamps NOT checked, for want of a trusted certificate: ${stamps.unchecked}`]
      : []),
  ].join('\n');
}
