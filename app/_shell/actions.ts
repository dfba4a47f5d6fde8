'use server';

import { cookies } from 'next/headers';
import { declaredPublic } from '../_lib/doors';

export const switchLanguage = declaredPublic(
  'sets only the language cookie',
  async (form: FormData): Promise<void> => {
    const language = form.get('language') === 'en' ? 'en' : 'bg';
    (await cookies()).set('language', language, { maxAge: 365 * 86_400, sameSite: 'lax', httpOnly: true });
  },
);
