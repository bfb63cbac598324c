import { errors, generateKeyPair, SignJWT } from 'jose';
import type { IssueToken } from '../../../application/shared/authentication.ts';
import type { Trust } from './verifier.ts';

const issuer = 'urn:development';
const audience = 'development';

/** Signs real tokens with a key that lives and dies with the process. */
export async function developmentIssuer(
  now: () => Date,
): Promise<{ trust: Trust; issueToken: IssueToken }> {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  return {
    trust: {
      issuer,
      audience,
      audienceClaim: 'aud',
      nameClaim: 'name',
      rolesClaim: 'roles',
      keys: ({ alg }) =>
        alg === 'ES256' ? publicKey : Promise.reject(new errors.JWKSNoMatchingKey()),
    },
    issueToken: ({ id, name, roles, claims }) =>
      new SignJWT({ name, roles, ...claims })
        .setProtectedHeader({ alg: 'ES256' })
        .setIssuer(issuer)
        .setAudience(audience)
        .setSubject(id)
        .setExpirationTime(new Date(now().getTime() + 12 * 60 * 60 * 1000))
        .sign(privateKey),
  };
}
