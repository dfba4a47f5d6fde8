'use server';

import { cookies } from 'next/headers';
import { languageCookie } from '../_lib/cookies';
import { declaredPublic } from '../_lib/doors';

export const switchLanguage = declaredPublic(
  'sets only the language cookie',
  async (form: FormData): Promise<void> => {
    const language = form.get('language') === 'en' ? 'en' : 'bg';
    const { name, options } = languageCookie();
    (await cookies()).set(name, language, { ...options, maxAge: 365 * 86_400 });
  },
);
