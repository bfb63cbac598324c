import { err, ok, type Result } from 'neverthrow';
import {
  claimOf,
  parseText,
  rawClaim,
  type Actor,
  type Checked,
  type Flaw,
} from '../shared/index.ts';

export type MailAddress = Checked<'MailAddress'>;

// Nothing that could start a second address, or a second line.
const PART = /^[^\s\p{Cc}@<>()[\],;:"\\]+$/u;

export function parseMailAddress(text: string): Result<MailAddress, Flaw> {
  return parseText<MailAddress>(text.trim(), { min: 3, max: 254 }).andThen((address) => {
    const parts = address.split('@');
    return parts.length === 2 && parts.every((part) => PART.test(part))
      ? ok(address)
      : err<never, Flaw>({ code: 'bad_format', detail: 'Must be one mail address.' });
  });
}

/** An address that the issuer has not verified may be anyone's. Cognito says so in text. */
export function mailAddressOf(actor: Actor): MailAddress | null {
  const verified = rawClaim(actor.claims, 'email_verified');
  if (verified === false || verified === 'false') return null;
  return claimOf(actor, 'email', parseMailAddress) ?? null;
}
