import type { Catalogue } from './catalogue';

export const problems = {
  'nothing-to-back-up': [
    'Няма {path}, значи това не е папката за данни на работеща инсталация. Проверете настройките DATA_DIR и DATABASE_URL.',
    'There is no {path}, so this is not the data folder of an installation. Check the DATA_DIR and DATABASE_URL settings.',
  ],
  'backup-inside-data': [
    '{path} е в папката за данни. Изберете място извън нея, най-добре на друг диск.',
    '{path} is inside the data folder. Choose a place outside it, at best on another disk.',
  ],
  'backup-failed': [
    'В {path} не е направено резервно копие: {cause}',
    'No backup was made in {path}: {cause}',
  ],
  'tool-missing': [
    'Програмата {tool} не е намерена. Инсталирайте клиентските програми на PostgreSQL във версия, не по-стара от сървъра.',
    'The program {tool} was not found. Install PostgreSQL’s client programs, in a version no older than the server’s.',
  ],
  'tool-failed': ['Програмата {tool} не успя: {cause}', 'The program {tool} failed: {cause}'],
  'not-a-backup': [
    '{path} не е завършено резервно копие ({cause}). Посочете папката, която командата backup е изписала.',
    '{path} is not a finished backup ({cause}). Name the folder that the backup command printed.',
  ],
  'backup-damaged': [
    'Резервното копие {path} е повредено: файлът {file} е променен, липсва или е добавен. Нищо не е възстановено.',
    'The backup {path} is damaged: the file {file} is changed, missing or added. Nothing was restored.',
  ],
  'backup-of-embedded': [
    'Това е копие на вградената база данни. Възстановете го без настройката DATABASE_URL.',
    'This is a backup of the embedded database. Restore it without the DATABASE_URL setting.',
  ],
  'backup-of-server': [
    'Това е копие на отделен сървър за бази данни. Посочете празна база в настройката DATABASE_URL.',
    'This is a backup of a separate database server. Name an empty database in the DATABASE_URL setting.',
  ],
  'data-dir-not-empty': [
    'Папката за данни {path} не е празна, а възстановяването не презаписва нищо. Преместете съдържанието ѝ или посочете друга в DATA_DIR.',
    'The data folder {path} is not empty, and a restore overwrites nothing. Move its contents away, or name another in DATA_DIR.',
  ],
  'database-not-empty': [
    'Базата данни от DATABASE_URL не е празна, а възстановяването не презаписва нищо. Създайте нова база.',
    'The database that DATABASE_URL names is not empty, and a restore overwrites nothing. Create a new database.',
  ],
} satisfies Catalogue;
