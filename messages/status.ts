import type { Catalogue } from './catalogue';

export const text = {
  status: {
    title: ['Състояние на системата', 'System status'],
    intro: [
      'Към {time}. Същите данни се четат от Prometheus на адрес /metrics.',
      'As at {time}. Prometheus reads the same figures at /metrics.',
    ],
    worker: ['Процес за фонови задачи', 'Job worker'],
    alive: ['Работи', 'Running'],
    silent: ['Не работи', 'Not running'],
    workerHelp: [
      'От три минути не е започвала фонова задача. Журналът не се запечатва и качените файлове чакат. Уведомете оператора на сървъра.',
      'No job has started for three minutes. The journal is not being sealed, and uploads wait. Tell the server’s operator.',
    ],
    noMvr: [
      'Адресът на МВР (MVR_URL) не е зададен, затова всяка справка за МПС е неуспешна.',
      'MVR’s address (MVR_URL) is not set, so every vehicle lookup fails.',
    ],
    lag: ['Закъснение на запечатването', 'Sealing lag'],
    seconds: ['{count, number} сек.', '{count, number} s'],
    failures: ['Неуспешни задачи за 24 часа', 'Failed jobs in 24 hours'],
    unhealthyFeeds: ['Изостанали или прекъснати връзки', 'Feeds behind or failing'],
    feeds: ['Връзки с МВР', 'Feeds from MVR'],
    feed: ['Връзка', 'Feed'],
    heardAt: ['Последни данни', 'Last heard'],
    journal: ['Запечатване на журнала', 'Sealing of the journal'],
    unsealed: ['Незапечатани записи', 'Unsealed entries'],
    checkpointAt: ['Последна контролна точка', 'Last checkpoint'],
    seenAt: ['Последна започната задача', 'Last job started'],
    jobs: ['Фонови задачи', 'Jobs'],
    jobsHelp: [
      'За последните два дни. Причината за всеки неуспех е в лога на процеса.',
      'Over the last two days. The cause of each failure is in the worker’s log.',
    ],
    job: ['Задача', 'Job'],
    succeededAt: ['Последен успех', 'Last success'],
    failedAt: ['последен {time}', 'last {time}'],
    since: ['от {time}', 'since {time}'],
    failuresOfJob: ['Неуспешни за 24 часа', 'Failed in 24 hours'],
    running: ['В ход', 'Running'],
    waiting: ['Чакащи', 'Waiting'],
    oldestAt: ['Най-старо от', 'Oldest since'],
    intakes: ['Получени файлове', 'Files received'],
    intakesHelp: [
      'Чакат проверка, одобрение или прилагане. Данните, подадени през API, не се броят тук.',
      'Those waiting need a check, approval or applying. What comes through the API is not counted here.',
    ],
    itemised: ['Подробни отчети', 'Itemised reports'],
    appliedAt: ['Последно приложен', 'Last applied'],
    outboxes: ['Непотвърдени съобщения', 'Messages not acknowledged'],
    recipient: ['Получател', 'Recipient'],
    mvrFiles: ['МВР: файлове за незастраховани', 'MVR: files on the uninsured'],
  },
} as const satisfies Catalogue;

export const events = {
  'show-status': ['Преглед на състоянието на системата', 'System status viewed'],
} as const satisfies Catalogue;

export const codes = {
  mvrFeed: {
    vehicles: ['Регистър на МПС', 'Vehicle register'],
    offences: ['Нарушения', 'Offences'],
    lookups: ['Справки за МПС', 'Vehicle lookups'],
  },
  jobState: {
    idle: ['Не е изпълнявана', 'Not run'],
    working: ['Успешна', 'Succeeded'],
    failing: ['Неуспешна', 'Failed'],
  },
  job: {
    'seal-journal': ['Запечатване на журнала', 'Seal the journal'],
    'stamp-journal': [
      'Времеви печат на журнала, ако е зададена услуга',
      'Time-stamp the journal, if a service is set',
    ],
    'fold-tallies': ['Сумиране на броячите', 'Add up the tallies'],
    'run-import': ['Обработка на качен файл', 'Work on an upload'],
    'resume-imports': ['Подновяване на прекъснати качвания', 'Resume interrupted uploads'],
    'clean-up': ['Почистване на временни данни', 'Clean up temporary data'],
    'recheck-policies': ['Повторна проверка на полици в МВР', 'Recheck policies with MVR'],
    'fetch-offences': ['Получаване на нарушения', 'Fetch offences'],
    'uninsured-sweep': ['Издирване на незастраховани', 'Find uninsured vehicles'],
    'uninsured-advance': ['Придвижване на преписки', 'Advance uninsured cases'],
    'uninsured-exchange': ['Обмен на файлове с МВР', 'Exchange files with MVR'],
    retention: ['Срокове за съхранение', 'Apply retention terms'],
    'check-itemised': ['Проверка на подробни отчети', 'Check itemised reports'],
    'refresh-market': ['Обновяване на пазарните данни', 'Refresh the market’s figures'],
  },
} as const satisfies Catalogue;
