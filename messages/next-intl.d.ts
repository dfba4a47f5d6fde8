import type { Messages } from '.';
import type { Locale } from './catalogue';

declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}
