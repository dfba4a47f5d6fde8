import { expect, test } from 'vitest';
import { identifyClient, trustedProxies } from './client-address';

const proxies = trustedProxies('10.0.0.0/8, 192.0.2.1 fd00::/8');

test.each([
  ['a stranger is not believed', '203.0.113.9', '198.51.100.1', '203.0.113.9'],
  ['a proxy is believed', '192.0.2.1', '198.51.100.1', '198.51.100.1'],
  ["the caller's own prefix is ignored", '10.0.0.1', '192.0.2.77, 198.51.100.1', '198.51.100.1'],
  ['a chain of proxies is followed', 'fd00::1', '198.51.100.1, 10.2.3.4', '198.51.100.1'],
  ['an IPv4 peer on an IPv6 socket is recognised', '::ffff:10.0.0.1', '198.51.100.1:4711', '198.51.100.1'],
  ['brackets and a port are dropped', '10.0.0.1', '[2001:DB8::1]:4711', '2001:db8::1'],
  ['text that is no address ends the chain', '10.0.0.1', '198.51.100.1, unknown', '10.0.0.1'],
  ['a closed socket has no address', '', '198.51.100.1', ''],
])('%s', (_rule, peer, forwardedFor, client) => {
  const headers = { 'x-forwarded-for': forwardedFor, 'x-client-address': '192.0.2.200' };
  identifyClient(headers, peer, proxies);
  expect(headers['x-client-address']).toBe(client);
});

test("a stranger's forwarding headers are dropped", () => {
  const headers = { host: 'fund.example', 'x-forwarded-host': 'other.example', 'x-forwarded-proto': 'https' };
  identifyClient(headers, '203.0.113.9', proxies);
  expect(headers).toEqual({ host: 'fund.example', 'x-client-address': '203.0.113.9' });
});

test.each([
  ['192.0.2.1', true],
  ['203.0.113.9', false],
])('only a trusted proxy can present a client certificate: %s', (peer, isKept) => {
  const headers = { 'x-forwarded-certificate': 'PEM' };
  identifyClient(headers, peer, proxies);
  expect('x-forwarded-certificate' in headers).toBe(isKept);
});

test.each(['proxy.example', '10.0.0.0/33', '10.0.0.0/'])('TRUSTED_PROXIES=%s is refused', (setting) => {
  expect(() => trustedProxies(setting)).toThrow('bad-setting');
});
