import type { Catalogue } from './catalogue';

export const text = {
  signIn: {
    title: ['Вход', 'Sign in'],
    intro: [
      'За служители на Фонда, на държавните органи и на застрахователите. Ако сте забравили паролата си, поискайте нова покана от администратор.',
      'For staff of the Fund, the state bodies and insurers. If you have forgotten your password, ask an admin for a new invitation.',
    ],
    submit: ['Влез', 'Sign in'],
    codeHelp: [
      'Шестте цифри от приложението за удостоверяване или един резервен код.',
      'The six digits from your authenticator app, or one recovery code.',
    ],
    demoTitle: ['Демонстрационни профили', 'Demo accounts'],
    demoHelp: [
      'Профилите са измислени. Паролата на всички е {password} и код не е нужен. Изберете адрес, за да се попълни формулярът.',
      'These accounts are invented. Each has the password {password} and needs no code. Pick an address to fill in the form.',
    ],
  },
  invitation: {
    title: ['Активиране на профил', 'Set up your account'],
    appTitle: ['1. Добавете профила в приложение', '1. Add the account to an app'],
    appHelp: [
      'Сканирайте изображението с приложение за удостоверяване (TOTP) или въведете ключа в него.',
      'Scan the image with an authenticator (TOTP) app, or type the key into it.',
    ],
    qrCode: ['QR код за приложението', 'QR code for the app'],
    formTitle: ['2. Изберете парола', '2. Choose a password'],
    codeHelp: ['Шестте цифри, които приложението показва сега.', 'The six digits that the app shows now.'],
    submit: ['Активирай профила', 'Set up the account'],
    done: [
      'Профилът е готов. За да влезете, изчакайте следващия код в приложението.',
      'Your account is ready. To sign in, wait for the app’s next code.',
    ],
    next: ['Към входа', 'Go to sign-in'],
  },
  account: {
    title: ['Моят профил', 'My account'],
    details: ['Данни', 'Details'],
    changePassword: ['Смени паролата', 'Change password'],
    changeHelp: ['Всички други ваши сесии ще бъдат прекратени.', 'All your other sessions will end.'],
    passwordHelp: [
      'Поне {min} знака. Няколко несвързани думи са добра парола.',
      'At least {min} characters. A few unrelated words make a good password.',
    ],
    passwordChanged: ['Паролата е сменена.', 'Your password has been changed.'],
    recoveryCodes: ['Резервни кодове', 'Recovery codes'],
    recoveryHelp: [
      'Пазете ги отделно от телефона си. Всеки замества веднъж кода от приложението. Няма да бъдат показани отново.',
      'Keep them apart from your phone. Each stands in once for the app’s code. They will not be shown again.',
    ],
    codesLeft: ['{count, plural, one {Остава #} other {Остават #}}', '{count} left'],
    noSecondFactor: ['Демонстрационните профили нямат втори фактор.', 'Demo accounts have no second factor.'],
    renew: ['Нови резервни кодове', 'New recovery codes'],
    renewHelp: ['Досегашните кодове ще спрат да важат.', 'Your present codes will stop working.'],
    sessions: ['Активни сесии', 'Active sessions'],
    startedAt: ['Начало', 'Started'],
    address: ['IP адрес', 'IP address'],
    session: ['Сесия', 'Session'],
    thisSession: ['Тази сесия', 'This session'],
    endSession: ['Прекрати сесията', 'End session'],
    copy: ['Копирай', 'Copy'],
    copied: ['Копирано', 'Copied'],
  },
  users: {
    title: ['Потребители', 'Users'],
    intro: [
      'Всеки профил е личен. Смяната на роля и спирането важат от следващата заявка.',
      'Every account is personal. A new role or a disabling takes effect on the next request.',
    ],
    empty: ['Още няма потребители. Поканете първия.', 'There are no users yet. Invite the first.'],
    actions: ['Действия', 'Actions'],
    you: ['Вашият профил', 'Your account'],
    invite: ['Покани', 'Invite'],
    inviteTitle: ['Покана за нов потребител', 'Invite a user'],
    insurerHelp: [
      'Само за ролята „Застраховател“. Изброени са тези, които имат код.',
      'Only for the role Insurer. Those that have a code are listed.',
    ],
    noInsurers: [
      'Още никой застраховател няма код. Регистратор го вписва в „Застрахователи“.',
      'No insurer has a code yet. A registrar enters it under “Insurers”.',
    ],
    linkTitle: ['Връзка за {email}', 'Link for {email}'],
    linkHelp: [
      'Предайте я лично: порталът не изпраща писма. Важи веднъж, до {days} дни, и няма да бъде показана отново.',
      'Hand it over yourself: the portal sends no mail. It works once, within {days} days, and will not be shown again.',
    ],
    changeRole: ['Смени ролята', 'Change role'],
    disable: ['Спри', 'Disable'],
    disableHelp: [
      'Сесиите се прекратяват веднага и входът става невъзможен.',
      'Their sessions end at once, and they cannot sign in.',
    ],
    enable: ['Възстанови', 'Enable'],
    enableHelp: ['Потребителят отново ще може да влиза.', 'They will be able to sign in again.'],
    reset: ['Нова покана', 'Reset'],
    resetHelp: [
      'Паролата, вторият фактор и сесиите се заличават. Ще получите нова еднократна връзка.',
      'Their password, second factor and sessions are removed. You get a new one-time link.',
    ],
  },
  clients: {
    title: ['API ключове', 'API keys'],
    intro: [
      'С ключ се удостоверява система, а не човек. Издавайте отделен ключ за всяка система.',
      'A key identifies a system, not a person. Issue a separate key for each system.',
    ],
    empty: ['Още няма ключове. Издайте първия.', 'There are no keys yet. Issue the first.'],
    issue: ['Издай ключ', 'Issue a key'],
    keyTitle: ['Ключ за {name}', 'Key for {name}'],
    keyHelp: [
      'Копирайте го сега: няма да бъде показан отново. Изпраща се като „Authorization: Bearer КЛЮЧ“.',
      'Copy it now: it will not be shown again. It is sent as “Authorization: Bearer KEY”.',
    ],
    intermediary: ['Посредник', 'Intermediary'],
    live: ['Действащ', 'Live'],
    revoked: ['Отнет', 'Revoked'],
    revoke: ['Отнеми', 'Revoke'],
    revokeHelp: [
      'Ключът спира да работи веднага и завинаги.',
      'The key stops working at once, and for good.',
    ],
  },
} satisfies Catalogue;

export const problems = {
  'sign-in-failed': [
    'Адресът, паролата или кодът не са верни. Всеки код важи само веднъж.',
    'The address, password or code is not right. Each code works only once.',
  ],
  'wrong-password': ['Паролата не е вярна.', 'The password is not right.'],
  'cookies-needed': [
    'Браузърът не запази бисквитката на портала. Разрешете бисквитките и използвайте официалния адрес на портала.',
    'The browser did not keep the portal’s cookie. Allow cookies, and use the portal’s official address.',
  ],
  'wrong-code': [
    'Кодът не е верен. Проверете часовника на телефона и въведете текущия код.',
    'The code is not right. Check the phone’s clock, and enter the current code.',
  ],
  'password-too-short': [
    'Паролата трябва да е поне {min} знака.',
    'A password needs at least {min} characters.',
  ],
  'password-obvious': [
    'Паролата се отгатва лесно. Избягвайте поредни клавиши, повторения, думи като „парола“ и собствения си адрес.',
    'This password is easy to guess. Avoid runs of keys, repeats, words like “password” and your own address.',
  ],
  'passwords-differ': ['Двете пароли не съвпадат.', 'The two passwords differ.'],
  'invitation-closed': [
    'Връзката е непълна, използвана или изтекла. Поискайте нова от администратор.',
    'This link is incomplete, used or expired. Ask an admin for a new one.',
  ],
  'email-taken': ['Вече има профил с този адрес.', 'There is already an account with this address.'],
  'role-and-insurer': [
    'Застраховател се посочва за ролята „Застраховател“ и само за нея.',
    'The role Insurer needs an insurer, and no other role takes one.',
  ],
  'intermediary-of-insurer': [
    'Само ключ с ролята „Застраховател“ може да е на посредник.',
    'Only a key with the role Insurer can be an intermediary’s.',
  ],
  'own-account': [
    'Само друг администратор може да направи това с вашия профил.',
    'Only another admin can do this to your account.',
  ],
} satisfies Catalogue;

export const events = {
  'sign-in': ['Вход', 'Sign-in'],
  'sign-out': ['Изход', 'Sign-out'],
  'read-invitation': ['Отваряне на покана', 'Invitation opened'],
  'accept-invitation': ['Приемане на покана', 'Invitation accepted'],
  'read-own-account': ['Преглед на собствения профил', 'Own account opened'],
  'change-password': ['Смяна на парола', 'Password changed'],
  'renew-recovery-codes': ['Нови резервни кодове', 'Recovery codes renewed'],
  'end-session': ['Прекратяване на сесия', 'Session ended'],
  'list-users': ['Списък на потребителите', 'List of users'],
  'count-accounts': ['Брой профили и ключове', 'Count of accounts and keys'],
  'invite-user': ['Покана за потребител', 'User invited'],
  'change-role': ['Смяна на роля', 'Role changed'],
  'disable-user': ['Спиране на потребител', 'User disabled'],
  'enable-user': ['Възстановяване на потребител', 'User enabled'],
  'reset-user': ['Нова покана за потребител', 'User reset'],
  'list-clients': ['Списък на API ключовете', 'List of API keys'],
  'issue-key': ['Издаване на API ключ', 'API key issued'],
  'revoke-key': ['Отнемане на API ключ', 'API key revoked'],
  'present-key': ['Представяне на API ключ', 'API key presented'],
} satisfies Catalogue;

export const fields = {
  fullName: ['Име и фамилия', 'Full name'],
  password: ['Парола', 'Password'],
  currentPassword: ['Сегашна парола', 'Current password'],
  newPassword: ['Нова парола', 'New password'],
  repeatedPassword: ['Повторете паролата', 'Repeat the password'],
  oneTimeCode: ['Еднократен код', 'One-time code'],
  disabled: ['Спрян', 'Disabled'],
  intermediary: ['Ключ на посредник', 'An intermediary’s key'],
  keyStart: ['Начало на ключа', 'Start of the key'],
  lastUsedAt: ['Последно ползване', 'Last used'],
} satisfies Catalogue;

export const codes = {
  userStatus: {
    active: ['Активен', 'Active'],
    invited: ['Поканен', 'Invited'],
    expired: ['Изтекла покана', 'Invitation expired'],
    disabled: ['Спрян', 'Disabled'],
  },
} satisfies Catalogue;
