import type { Catalogue } from './catalogue';

export const problems = {
  'letter-unsigned': [
    'Писмото няма електронен подпис. Качете подписания оригинал или файла заедно с неговия .p7s.',
    'The letter has no electronic signature. Upload the signed original, or the file with its .p7s.',
  ],
  'letter-altered': [
    'Съдържанието не отговаря на подписа: променено е след подписването или подписът е за друг файл.',
    'The content does not match the signature: it was changed after signing, or the signature is for another file.',
  ],
  'letter-expired': [
    'Сертификатът на „{name}“ не е в сила: срокът му е от {from, date, medium} до {to, date, medium}',
    'The certificate of “{name}” is not in force: it is valid from {from, date, medium} to {to, date, medium}.',
  ],
  'letter-revoked': [
    'Сертификатът на „{name}“ е отменен на {date, date, medium}',
    'The certificate of “{name}” was revoked on {date, date, medium}.',
  ],
  'letter-revocation-unverified': [
    'Сертификатът на „{name}“ е в качен списък с отменени сертификати, чийто подпис не може да се потвърди. Администратор трябва да провери списъка.',
    'The certificate of “{name}” is on an uploaded revocation list whose signature cannot be confirmed. An administrator needs to check the list.',
  ],
  'letter-untrusted': [
    'Сертификатът на „{name}“, издаден от „{issuer}“, няма валидна верига до доверен сертификат.',
    'The certificate of “{name}”, issued by “{issuer}”, has no valid chain to a trusted certificate.',
  ],
  'letter-wrong-purpose': [
    'Сертификатът на „{name}“ не е издаден за подписване на писма или документи.',
    'The certificate of “{name}” was not issued for signing letters or documents.',
  ],
  'letter-without-certificate': [
    'Сертификатът на подписалия не е приложен към подписа и не е сред доверените.',
    'The certificate of the signer is neither enclosed with the signature nor among the trusted ones.',
  ],
  'letter-weak': [
    'Подписът или негов сертификат използва {algorithm}, който вече не е сигурен. Поискайте ново подписване.',
    'The signature or one of its certificates uses {algorithm}, which is no longer safe. Ask for a new signature.',
  ],
  'letter-unknown-algorithm': [
    'Алгоритъмът {algorithm} не се поддържа. Приемат се RSA и ECDSA с SHA-2.',
    'The algorithm {algorithm} is not supported. RSA and ECDSA with SHA-2 are accepted.',
  ],
  'letter-encrypted': [
    'Писмото е шифровано. Качете подписано копие без шифроване.',
    'The letter is encrypted. Upload a signed copy without encryption.',
  ],
  'letter-unreadable': [
    'Писмото или подписът му не може да се прочете: файлът е повреден, непълен или не е S/MIME или CMS.',
    'The letter or its signature cannot be read: the file is damaged, incomplete, or not S/MIME or CMS.',
  ],
  'letter-without-file': [
    'Подписът не обхваща приложен файл. Отделен подпис (.p7s) се качва заедно с подписания файл.',
    'The signature covers no attached file. A detached signature (.p7s) is uploaded together with the signed file.',
  ],
  'letter-ambiguous': [
    'Писмото съдържа няколко отделно подписани части. Качете всяка поотделно.',
    'The letter holds several separately signed parts. Upload each on its own.',
  ],
  'letter-too-large': [
    'Писмото е по-голямо от допустимите {limit, number} MiB.',
    'The letter is larger than the limit of {limit, number} MiB.',
  ],
  'letter-too-deep': [
    'Частите на писмото са вложени на повече от {limit, number} нива.',
    'The parts of the letter are nested more than {limit, number} levels deep.',
  ],
  'letter-too-many-parts': [
    'Писмото има повече от {limit, number} части.',
    'The letter has more than {limit, number} parts.',
  ],
  'letter-too-many-signatures': [
    'Писмото носи повече от {signatures, number} подписа или повече от {certificates, number} сертификата.',
    'The letter carries more than {signatures, number} signatures or more than {certificates, number} certificates.',
  ],
  'signature-data-too-large': [
    'Подписът или списъкът с отменени сертификати има повече от {limit, number} елемента.',
    'The signature or revocation list has more than {limit, number} elements.',
  ],
  'trust-file-unreadable': [
    'Файлът не съдържа четим сертификат или списък с отменени сертификати (PEM или DER).',
    'The file holds no readable certificate or revocation list (PEM or DER).',
  ],
} satisfies Catalogue;
