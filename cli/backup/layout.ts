/** Inside a backup: the copy of the data folder, with the embedded database if there is one. */
export const DATA = 'data';

/** Inside a backup: the database that `DATABASE_URL` named. */
export const DUMP = 'database.dump';

/** Begins the name of a folder that is still being written, or whose writer was killed. */
export const DRAFT = 'unfinished-';
