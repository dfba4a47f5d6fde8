import type { Catalogue } from './catalogue';

export const problems = {
  'port-taken': [
    'Порт {port} на {host} вече е зает, може би от друго копие на портала. Спрете другата програма или изберете свободен порт с настройката PORT.',
    'Port {port} on {host} is already in use, perhaps by another copy of the portal. Stop that program, or choose a free port with the PORT setting.',
  ],
  'cannot-listen': [
    'Порталът не може да приема връзки на {host}, порт {port} ({cause}). Проверете настройките HOST и PORT.',
    'The portal cannot listen on {host}, port {port} ({cause}). Check the HOST and PORT settings.',
  ],
  'data-dir-unusable': [
    'В папката за данни {path} не може да се пише ({cause}). Проверете настройката DATA_DIR.',
    'The data folder {path} cannot be written to ({cause}). Check the DATA_DIR setting.',
  ],
  'database-not-started': [
    'Вградената база данни не стартира: {cause}',
    'The embedded database did not start: {cause}',
  ],
  'database-url-malformed': [
    'DATABASE_URL трябва да има вида postgres://потребител:парола@сървър:5432/база.',
    'DATABASE_URL must have the form postgres://user:password@host:5432/database.',
  ],
  'database-unreachable': [
    'Няма връзка с базата данни от настройката DATABASE_URL: {cause}',
    'The database that DATABASE_URL names cannot be reached: {cause}',
  ],
  'database-newer': [
    'Базата данни е по-нова от програмата: тя е от версия {theirRelease} (миграции: {theirMigrations}), а програмата е версия {ourRelease} (миграции: {ourMigrations}). Нищо не е променено. Инсталирайте по-новата версия или възстановете резервно копие отпреди обновяването.',
    'The database is newer than this program: it is from version {theirRelease} ({theirMigrations} migrations), and this is version {ourRelease} ({ourMigrations} migrations). Nothing was changed. Install the newer version, or restore a backup from before the upgrade.',
  ],
  'database-older': [
    'Базата данни не е обновена за тази програма, а ролята {role} няма право да променя схемата. Изпълнете „guarantee-fund migrate“ като собственика на базата.',
    'The database is not up to date for this program, and the role {role} may not change its schema. Run "guarantee-fund migrate" as the database’s owner.',
  ],
  'database-not-granted': [
    'Ролята {role} не е собственик на базата данни и няма права в нея. Изпълнете „guarantee-fund migrate“ като собственика: командата дава права на ролята с името на базата и наставка _app.',
    'The role {role} neither owns the database nor has privileges in it. Run "guarantee-fund migrate" as its owner, which grants them to the role named after the database with _app.',
  ],
  'build-failed': [
    'Компилирането на портала не успя. Причината е изписана по-горе.',
    'The portal could not be built. The cause is printed above.',
  ],
  'command-failed': [
    'Командата спря заради неочаквана грешка. Подробностите са изписани по-горе.',
    'The command stopped on an unexpected error. The details are printed above.',
  ],
} satisfies Catalogue;
