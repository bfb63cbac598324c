import type { IncomingHttpHeaders } from 'node:http';
import { err, ok, type Result } from 'neverthrow';
import type { AnyUseCase, Run } from '../../../application/platform/run.ts';
import { unauthenticated } from '../../../application/shared/authentication.ts';
import {
  anonymous,
  parseUserId,
  PARTNER_PREFIX,
  withClaims,
  type Actor,
} from '../../../domain/shared/actor.ts';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { succeed } from '../../../domain/shared/outcome.ts';
import type { Call, Partner, Scheme } from '../../shared/route.ts';
import { runOf, runWithLookups } from '../endpoint/steps.ts';

function secretIn(headers: IncomingHttpHeaders, { header }: Scheme): string | undefined {
  if (header) return headers[header.toLowerCase()]?.toString();
  const encoded = /^basic +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  // Basic allows no control character (RFC 7617), and Postgres could not look for a NUL.
  return /^\P{Cc}*$/u.exec(Buffer.from(encoded, 'base64').toString())?.[0];
}

async function partnerWith(secret: string, scheme: Scheme, run: Run): Promise<Partner | undefined> {
  const identify = scheme.identify as unknown as AnyUseCase;
  // eslint-disable-next-line local/keeps-warnings -- its type allows no warning, and no error
  const found = await runWithLookups(run, scheme.name, identify, succeed(secret));
  return found._unsafeUnwrap().value as Partner | undefined;
}

/** Turns a request that has no token into an actor. */
export async function signInBy(
  scheme: Scheme,
  arrival: Pick<Call, 'incoming' | 'exchange' | 'services'>,
): Promise<Result<Actor, Failure>> {
  const { name, header, challenge } = scheme;
  const secret = secretIn(arrival.incoming.headers, scheme);
  const partner = secret ? await partnerWith(secret, scheme, runOf(arrival, anonymous)) : undefined;
  if (!partner) {
    arrival.exchange.headers['www-authenticate'] = `${challenge}, Bearer`;
    const wanted = header ? `key in the header "${header}"` : 'name and password, by Basic';
    return err(unauthenticated({ detail: `Send a valid ${wanted}, or an access token.` }));
  }
  const id = parseUserId(`${PARTNER_PREFIX}${name}:${partner.id}`);
  if (id.isErr() || !partner.id)
    throw new Error(`The scheme "${name}" gave an id that is empty, too long or no text`);
  return ok(withClaims({ id: id.value, name: partner.name, roles: partner.roles }, partner.claims));
}
