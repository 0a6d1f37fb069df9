import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, buildConnector } from 'undici';
import { isPublicAddress } from './addresses.js';

/** No connection was made, so nothing was sent. */
export class ConnectError extends Error {}

export class PrivateHostError extends Error {}

/** The socket connects to what this gives it, so a name cannot pass the check and then resolve elsewhere. */
const publicLookup: LookupFunction = (hostname, options, done) => {
  lookup(hostname, options, (error, found, family) => {
    if (error) return done(error, found, family);
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    done(addresses.every(isPublicAddress) ? null : new PrivateHostError(), found, family);
  });
};

function agent(publicOnly: boolean): Agent {
  const connect = buildConnector(publicOnly ? { lookup: publicLookup } : {});
  return new Agent({
    connect(target, done) {
      // A literal address is never looked up.
      const { hostname } = target;
      if (publicOnly && isIP(hostname) && !isPublicAddress(hostname)) return done(new PrivateHostError(), null);
      connect(target, (error, socket) => {
        if (!error) return done(null, socket);
        const code = 'code' in error ? String(error.code) : 'no connection';
        done(error instanceof PrivateHostError ? error : new ConnectError(code), null);
      });
    },
  });
}

// Separate pools, so that a guarded request never reuses a socket that was opened without the check.
export const anyHost = agent(false);
export const publicHosts = agent(true);
