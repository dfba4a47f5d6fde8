import { Refusal } from '@/domain/refusal';
import { requireStrongHash, requireStrongKey, schemeOf } from './algorithms';
import { firstAccepted } from './attempts';
import { describeName } from './names';
import { requireNotRevoked, type RevocationList } from './revocation';
import { type Certificate, isAmong, isIssuedBy } from './x509';

export interface ChainContext {
  trusted: Certificate[];
  /** What the letter brought along. These may link a chain, and never end one. */
  carried: Certificate[];
  revocationLists: RevocationList[];
  now: Date;
}

/** Certificates that all sign one another would give endless paths. */
const MAX_SEARCH_STEPS = 32;

export function requireTrusted(signer: Certificate, context: ChainContext): void {
  requireChain(signer, context);
  if (!signer.signsLetters) throw new Refusal('invalid', 'letter-wrong-purpose', { name: signer.name });
}

/** A renewed or cross-signed authority gives several chains, and one sound chain is enough. */
export function requireChain(signer: Certificate, context: ChainContext): void {
  const { name, fields } = signer;
  const untrusted = new Refusal('invalid', 'letter-untrusted', { name, issuer: describeName(fields.issuer) });
  firstAccepted(findChains(signer, context), (chain) => requireSound(chain, context), untrusted);
}

/** Each chain runs from the signer up to a trusted certificate. */
function findChains(signer: Certificate, { trusted, carried }: ChainContext): Certificate[][] {
  const pool = [...trusted, ...carried.filter((one) => !isAmong(one, trusted))];
  let steps = 0;

  function climb(top: Certificate, below: Certificate[]): Certificate[][] {
    const chain = [...below, top];
    if (isAmong(top, trusted)) return [chain];
    if (!top.isUnderstood || ++steps > MAX_SEARCH_STEPS) return [];
    return pool
      .filter((issuer) => mayExtend(chain, issuer) && isIssuedBy(top, issuer))
      .flatMap((issuer) => climb(issuer, chain));
  }

  return climb(signer, []);
}

function mayExtend(chain: Certificate[], issuer: Certificate): boolean {
  // An authority's certificate for its own new key does not count towards the length (RFC 5280, 4.2.1.9).
  const between = chain.slice(1).filter(({ fields }) => !fields.subject.isEqual(fields.issuer));
  return (
    issuer.isAuthority &&
    issuer.isUnderstood &&
    between.length <= issuer.pathLength &&
    !isAmong(issuer, chain)
  );
}

function requireSound(chain: Certificate[], { trusted, carried, revocationLists, now }: ChainContext): void {
  for (const [index, certificate] of chain.entries()) {
    const issuer = chain[index + 1];
    const issuersIn = (pool: Certificate[]): Certificate[] =>
      pool.filter((one) => isIssuedBy(certificate, one));
    const issuers = issuer
      ? { vouched: [issuer], carried: [] }
      : { vouched: issuersIn(trusted), carried: issuersIn(carried) };
    requireNotRevoked(certificate, issuers, revocationLists);
    requireStrongKey(certificate.publicKey);
    // The last certificate is trusted as it is, so the signature on it proves nothing and may be old.
    if (issuer) requireStrongHash(schemeOf(certificate.fields.signatureAlgorithm).hash);
  }
  for (const certificate of chain) requireInForce(certificate, now);
}

function requireInForce({ name, fields }: Certificate, now: Date): void {
  const from = fields.notBefore.value.getTime();
  const to = fields.notAfter.value.getTime();
  const inForce = from <= now.getTime() && now.getTime() <= to;
  if (!inForce) throw new Refusal('invalid', 'letter-expired', { name, from, to });
}
