import { cookies } from 'next/headers';
import { getRequestConfig } from 'next-intl/server';
import { LEGAL_ZONE } from '@/domain/time';
import { messages } from '@/messages';

export default getRequestConfig(async () => {
  const locale = (await cookies()).get('language')?.value === 'en' ? 'en' : 'bg';
  return { locale, messages: messages[locale], timeZone: LEGAL_ZONE };
});
