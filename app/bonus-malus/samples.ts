import { useTranslations } from 'next-intl';
import type { Sample } from '@/components/form/samples';
import type { DemoLookup } from '@/services/demo/bonus-malus';

export function useOwnerSamples(owners: readonly DemoLookup[]): Sample[] {
  const t = useTranslations('lookup');
  return owners.map(({ story, ...values }) => ({
    label: t(`sample.${story}`),
    caption: [values.id, values.plate, values.policyNumber].join(' · '),
    values,
  }));
}
