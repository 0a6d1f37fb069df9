import ipaddr from 'ipaddr.js';

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3');

/** Whether an IP address is an ordinary one on the internet: not private, loopback, link-local or otherwise special. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.parse(address);
  if (parsed instanceof ipaddr.IPv4) return parsed.range() === 'unicast';
  // On an IPv6-only network, NAT64 stands for the IPv4 address in the last four bytes.
  if (parsed.range() === 'rfc6052' && parsed.parts.slice(2, 6).every((part) => part === 0)) {
    return isPublicAddress(parsed.toByteArray().slice(12).join('.'));
  }
  return parsed.range() === 'unicast' && parsed.match(GLOBAL_UNICAST);
}

/** The host without the brackets that an IPv6 address has in a URL. */
function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** Whether the operator's list names this address's host, alone or with its port. */
export function isAllowedHost(url: URL, allowed: string[]): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const names = [bareHost(url), url.hostname, `${url.hostname}:${port}`];
  return allowed.some((entry) => names.includes(entry.toLowerCase()));
}
