import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP, isIPv6 } from 'node:net';
import { Refusal } from '@/domain/refusal';

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIPv6(address) ? 'ipv6' : 'ipv4';
}

/** Drops a port, brackets and the IPv6 wrapping of an IPv4 address, so that one client has one spelling. */
function bare(address: string): string {
  return address
    .trim()
    .toLowerCase()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(:\d+)?$/, '$1');
}

/** Reads a list of addresses and CIDR ranges. */
export function trustedProxies(setting: string): BlockList {
  const proxies = new BlockList();
  for (const entry of setting.split(/[\s,]+/).filter(Boolean)) {
    const [, address = '', prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
    const bits = isIPv6(address) ? 128 : 32;
    if (!isIP(address) || Number(prefix) > bits) {
      throw new Refusal('invalid', 'bad-setting', { name: 'TRUSTED_PROXIES', value: entry });
    }
    proxies.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return proxies;
}

/**
 * Sets `x-client-address`. Each proxy appends its peer to `X-Forwarded-For`, so the list is read from the
 * right for as long as the speaker is trusted. Whatever stands further left is the caller's own text.
 * Returns whether the peer is a trusted proxy.
 */
export function identifyClient(headers: IncomingHttpHeaders, peer: string, proxies: BlockList): boolean {
  const isTrusted = (address: string): boolean => proxies.check(address, familyOf(address));
  let client = bare(peer);
  const isFromProxy = isTrusted(client);

  if (!isFromProxy) {
    for (const name of Object.keys(headers)) {
      if (/^(x-forwarded-|forwarded$|x-real-ip$)/.test(name)) Reflect.deleteProperty(headers, name);
    }
  }
  for (const hop of String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .map(bare)
    .reverse()) {
    if (!isTrusted(client) || !isIP(hop)) break;
    client = hop;
  }
  headers['x-client-address'] = client;
  return isFromProxy;
}
