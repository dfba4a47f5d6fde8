import type { Catalogue } from './catalogue';

export const text = {
  uninsured: {
    title: ['Незастраховани МПС', 'Uninsured vehicles'],
    intro: [
      'Преписка за всяко регистрирано МПС без „Гражданска отговорност“: от откриването до прекратяването и възстановяването на регистрацията (чл. 23–25).',
      'A case for each registered vehicle without liability cover, from detection to deregistration and restoration (art. 23-25).',
    ],
    all: ['Всички', 'All'],
    export: ['Изтегли всички преписки', 'Export all cases'],
    empty: [
      'Още няма преписки. Открива ги нощната проверка.',
      'There are no cases yet. The nightly sweep opens them.',
    ],
    noneInState: ['Няма преписка в това състояние.', 'No case is in this state.'],
    sweep: {
      run: ['Провери сега', 'Sweep now'],
      runHelp: [
        'Проверката върви всяка нощ. Тя открива преписка за всяко МПС без покритие, което още няма такава.',
        'The sweep runs every night. It opens a case for each vehicle without cover that has none yet.',
      ],
      never: ['Още няма проверка. Тя върви всяка нощ.', 'There has been no sweep yet. It runs every night.'],
      done: [
        'Последна проверка: {at}. Без покритие: {uninsured, number} от {registered, number} МПС. Нови преписки: {newCases, number}.',
        'Last sweep: {at}. Without cover: {uninsured, number} of {registered, number} vehicles. New cases: {newCases, number}.',
      ],
      stale: [
        'Проверката на {at} не е извършена: регистърът на МПС е остарял. Последните данни от МВР са от {fedAt}. Заредете нови и проверете отново.',
        'The sweep of {at} did not run: the vehicle register is stale. MVR’s last feed was on {fedAt}. Load a new one and sweep again.',
      ],
      unfed: [
        'Проверката на {at} не е извършена: регистърът на МПС е празен. Първо заредете данните от МВР.',
        'The sweep of {at} did not run: the vehicle register is empty. Load MVR’s feed first.',
      ],
      jump: [
        'Проверката на {at} намери необичайно много нови МПС без покритие: {newCases, number}. Не е открита нито една преписка, докато регистратор не потвърди.',
        'The sweep of {at} found unusually many new vehicles without cover: {newCases, number}. It opens no case until a registrar confirms.',
      ],
      confirm: ['Потвърди и открий преписките', 'Confirm and open the cases'],
      confirmHelp: [
        'Такъв скок по-често значи липсващи полици, отколкото липсващи застраховки. Потвърдете само ако всички застрахователи са подали данните си. Нови преписки: {newCases, number}.',
        'Such a jump more often means missing policies than missing cover. Confirm only if every insurer’s data is in. New cases: {newCases, number}.',
      ],
    },
    steps: {
      title: ['Стъпки', 'Steps'],
      seeBatches: ['Към пакетите', 'See the batches'],
      lacksAddress: [
        'В уведомленията няма адрес за възражения. Преди да ги отпечатате, помолете администратора да въведе адреса на Фонда в „Настройки“.',
        'The notices give no address for objections. Before you print them, ask the admin to enter the Fund’s address under “Settings”.',
      ],
      post: ['Отпечатай и изпрати', 'Print and post'],
      open: {
        label: ['Поискай собствениците от МВР', 'Ask MVR for the owners'],
        help: [
          'Открити преписки: {count, number}. Заявката тръгва и сама, на всеки 15 минути.',
          'Open cases: {count, number}. The request also goes by itself, every 15 minutes.',
        ],
        done: [
          'Заявка № {number} е готова за МВР. МПС в нея: {size, number}.',
          'Request no. {number} is ready for MVR. Vehicles in it: {size, number}.',
        ],
      },
      identified: {
        label: ['Изготви уведомленията', 'Prepare the notices'],
        help: [
          'Преписки с известен собственик: {count, number}. Всяка получава уведомление с номер. Срокът тече от деня на изпращане.',
          'Cases whose owner is known: {count, number}. Each gets a numbered notice. The term runs from the day of sending.',
        ],
        done: [
          'Пакет № {number} е готов за печат. Уведомления в него: {size, number}.',
          'Batch no. {number} is ready to print. Notices in it: {size, number}.',
        ],
      },
      due: {
        label: ['Уведоми МВР за прекратяване', 'Release deregistrations'],
        help: [
          'Преписки с изтекъл срок: {count, number}. Покритието се проверява отново, а за останалите без застраховка МВР ще прекрати регистрацията. Уведомлението не може да се оттегли.',
          'Cases whose term is over: {count, number}. Cover is checked again, and MVR will end the registration of those still uninsured. The notice cannot be taken back.',
        ],
        done: [
          'МПС, за които МВР се уведомява: {released, number}. Отпаднали при повторната проверка: {spared, number}.',
          'Vehicles released to MVR: {released, number}. Spared by the second check: {spared, number}.',
        ],
      },
    },
    work: {
      held: ['Спрени, чакат решение', 'Held cases to decide'],
      identified: ['Уведомления за изготвяне', 'Notices to prepare'],
      printed: ['Уведомления за изпращане', 'Notices to post'],
      due: ['С изтекъл срок, за МВР', 'Deregistrations to release'],
    },
    next: {
      open: ['Следва заявка до МВР за собственика.', 'Next, MVR is asked for the owner.'],
      requested: ['Чака се отговорът на МВР за собственика.', 'MVR has yet to name the owner.'],
      identified: ['Следва регистратор да изготви уведомлението.', 'Next, a registrar prepares the notice.'],
      printed: [
        'Уведомлението е изготвено. Срокът ще потече, когато се отбележи изпращането на пакета.',
        'The notice is prepared. The term starts when its batch is recorded as sent.',
      ],
      notified: [
        'Собственикът има време да сключи застраховка, да представи доказателство или да възрази.',
        'The owner has time to insure the vehicle, to send proof or to object.',
      ],
      due: [
        'Срокът е изтекъл. Преписката ще влезе в следващото уведомление до МВР, ако и тогава няма покритие.',
        'The term is over. The case goes into the next release to MVR, if there is still no cover then.',
      ],
      held: [
        'Преписката не продължава, докато регистратор не реши.',
        'The case goes no further until a registrar decides.',
      ],
      deregistered: [
        'Фондът поиска от МВР да прекрати регистрацията. След нова полица уведомлението за възстановяване тръгва само.',
        'The Fund has told MVR to end the registration. After a new policy, the restoration notice goes by itself.',
      ],
      restored: [
        'Фондът поиска от МВР да възстанови регистрацията.',
        'The Fund has told MVR to restore the registration.',
      ],
      closed: [
        'Преписката е закрита, без да се иска прекратяване на регистрацията.',
        'The case was closed without asking for deregistration.',
      ],
    },
    case: {
      title: ['Преписка', 'Case'],
      owners: ['Собственици', 'Owners'],
      noOwners: ['МВР не е посочило собственик.', 'MVR has named no owner.'],
      reveal: ['Покажи собствениците', 'Show the owners'],
      purposeHelp: [
        'Собствениците, писмото и бележките се показват след посочване на цел. Тя се записва в журнала.',
        'The owners, the letter and the notes are shown for a stated purpose. It is journalled.',
      ],
      hold: ['Спри преписката', 'Hold the case'],
      holdHelp: [
        'При доказателство, възражение или върнато писмо. Спряна преписка не стига до МВР.',
        'For proof, an objection or a returned letter. A held case never reaches MVR.',
      ],
      decide: ['Реши', 'Decide'],
      decideHelp: [
        'Ако преписката продължи, срокът остава същият. С ново уведомление започва нов срок.',
        'If the case goes on, its term stays as it was. A new notice starts a new term.',
      ],
      decideDoubtHelp: [
        'Ако полицата е за това МПС, закрийте преписката и поискайте от застрахователя да я поправи. Ако е за друго, продължете: тя няма да спре преписката отново.',
        'If the policy is this vehicle’s, close the case and ask the insurer to correct it. If it is another’s, go on: it will not hold the case again.',
      ],
      doubts: ['Полици, които може да са за това МПС', 'Policies that may be for this vehicle'],
      doubtsHelp: [
        'Съвпада регистрационният номер или къс номер на рама, но това не стига за сигурност.',
        'The plate or a short chassis number matches, which is not enough to be sure.',
      ],
      documents: ['Документи', 'Documents'],
      noDocuments: ['Преписката още не е в нито един пакет.', 'The case is in no batch yet.'],
      letter: ['Писмо', 'Letter'],
    },
    progress: {
      toPost: ['За изпращане', 'To be posted'],
      posted: ['Изпратен на {day}', 'Posted on {day}'],
      ready: ['Готов за МВР', 'Ready for MVR'],
      inFolder: ['В папката за обмен', 'In the exchange folder'],
      awaitsReply: ['Чака отговор', 'Awaiting a reply'],
      replied: ['С отговор', 'Answered'],
      received: ['Получен на {day}', 'Received on {day}'],
    },
    batches: {
      title: ['Пакети и уведомления', 'Batches and notices'],
      intro: [
        'Файловете за МВР и писмата до собствениците, от най-новите.',
        'The files for MVR and the letters to owners, newest first.',
      ],
      empty: [
        'Още няма пакети. Първият идва след проверка, която открие преписки.',
        'There are no batches yet. The first follows a sweep that opens cases.',
      ],
      documents: ['Документи', 'Documents'],
      pdf: ['Писма (PDF)', 'Letters (PDF)'],
      csv: ['Адреси (CSV)', 'Mailing list (CSV)'],
      purpose: ['Печат и изпращане на пакет № {number}', 'Printing and posting batch no. {number}'],
      recordSending: ['Отбележи изпращане', 'Record the sending'],
      correctSending: ['Поправи деня', 'Correct the day'],
      sendingHelp: [
        'Срокът на собствениците тече от деня, в който писмата са предадени на пощата. После денят може да се мести само напред.',
        'The owners’ term runs from the day on which the letters were posted. Afterwards the day can only be moved later.',
      ],
    },
    share: {
      title: ['Дял на незастрахованите МПС', 'Share of uninsured vehicles'],
      intro: [
        'Сред регистрираните МПС, които трябва да имат застраховка. Не се броят спрените, тези с прекратена регистрация и групите б и д.',
        'Among the registered vehicles that need cover. Stopped and deregistered ones, and groups б and д, are not counted.',
      ],
      empty: ['Данни ще има след първата проверка.', 'There will be figures after the first sweep.'],
      latest: ['Дял към {day}', 'Share on {day}'],
      uninsured: ['Без покритие', 'Without cover'],
      registered: ['Регистрирани', 'Registered'],
      share: ['Дял', 'Share'],
      percent: ['Без покритие, %', 'Without cover, %'],
      overTime: ['По седмици', 'By week'],
      overTimeHelp: [
        'Последната проверка от всяка седмица, до година назад.',
        'Each week’s last sweep, for up to a year back.',
      ],
      byProvince: ['По области', 'By province'],
      figures: ['В числа', 'In figures'],
      noProvince: ['Без област', 'No province'],
    },
  },
  mvrFiles: {
    title: ['Файлове за МВР', 'Files for MVR'],
    intro: [
      'Заявки за собственици и уведомления за прекратяване и възстановяване на регистрации. Същите файлове са в папката за обмен и в API. Прилагайте ги по реда на номерата.',
      'Requests for owners, and notices to end and to restore registrations. The same files are in the exchange folder and in the API. Apply them in the order of their numbers.',
    ],
    waiting: ['Чакат МВР', 'Waiting for MVR'],
    empty: ['Няма файл, който да чака МВР.', 'No file is waiting for MVR.'],
    file: ['Файл', 'File'],
    received: ['Получен', 'Received'],
    acknowledge: ['Потвърди получаване', 'Confirm receipt'],
    acknowledgeHelp: [
      'Уведомлението излиза от списъка, а заявката остава до отговора. Файлът може да се изтегли пак от пакетите.',
      'A notice then leaves this list, and a request stays until its reply. The file can be fetched again among the batches.',
    ],
    reply: ['Отговор за собствениците', 'Reply with the owners'],
    replyHelp: [
      'По един ред за собственик (чл. 23, ал. 4). Заявката има само един отговор, а преписката на МПС, което липсва в него, се закрива.',
      'One row for each owner (art. 23(4)). A request has only one reply, and a vehicle that it lacks has its case closed.',
    ],
    numbered: ['№ {number}', 'No. {number}'],
    drop: ['Пуснете файла тук или го изберете', 'Drop the file here, or choose it'],
    columns: ['CSV или Excel с колони {columns}', 'CSV or Excel, with the columns {columns}'],
    deliver: ['Подай отговора', 'Deliver the reply'],
    row: ['Ред {row}', 'Row {row}'],
    taken: [
      'Отговорът е приет. МПС със собственик: {identified, number}. Липсващи в него: {missing, number}.',
      'The reply is taken. Vehicles with an owner: {identified, number}. Missing from it: {missing, number}.',
    ],
  },
} as const satisfies Catalogue;
