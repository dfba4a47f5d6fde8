import { expect, test } from 'vitest';
import { isObviousPassword, newPassword, password } from './passwords';

const problemOf = (typed: string) => newPassword.safeParse(typed).error?.issues[0]?.message;

test('a password needs 12 characters, and may be a long phrase in any script', () => {
  expect(problemOf('kT7#mq2Lx9v')).toBe('password-too-short');
  expect(problemOf('kT7#mq2Lx9vB')).toBeUndefined();
  expect(problemOf('лилав чайник крачи на север '.repeat(30))).toBeUndefined();
});

test.each([
  'aaaaaaaaaaaa',
  'abababababab',
  '123456789012',
  'qwertyuiop123',
  'Password1234!',
  'P@ssw0rd2026!',
  '1q2w3e4r5t6y',
  'паролапарола',
  'GuaranteeFund2026',
])('%s is too obvious', (typed) => {
  expect(problemOf(typed)).toBe('password-obvious');
});

test('a password made of its owner’s address is obvious', () => {
  expect(isObviousPassword('Maria.Primerova1', 'maria.primerova@example.test')).toBe(true);
  expect(isObviousPassword('Maria.Primerova1', 'ivan@example.test')).toBe(false);
});

test('a letter typed whole or in two parts is the same password', () => {
  expect(password.parse('чаи\u0306ник')).toBe('чайник');
});
