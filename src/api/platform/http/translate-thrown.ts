import { HTTPException } from 'hono/http-exception';
import { unauthenticated } from '../../../application/shared/authentication.ts';
import { rateLimitExceeded } from '../../../application/shared/rate-limit.ts';
import { findCause, Refused, reportable, Unavailable } from '../../../application/shared/thrown.ts';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { forbidden } from '../../../domain/shared/errors.ts';
import {
  malformed,
  tooLarge,
  unavailable,
  unexpected,
  unsupportedMediaType,
} from '../../shared/errors.ts';
import { statusOf } from '../wire/wire.ts';

export type Translate = (thrown: unknown) => Failure | undefined;

/** Hono's stock middleware reports a refusal by throwing. */
const fromFramework: Translate = (thrown) => {
  const status = findCause(thrown, HTTPException)?.status;
  if (status === 403)
    return forbidden({ detail: 'This request is not allowed.', meta: { role: null } });
  if (status === 429) return rateLimitExceeded({ detail: 'Too many requests. Try again later.' });
  if (status === 504) return unavailable();
  const declared = [malformed, unauthenticated, tooLarge, unsupportedMediaType, unavailable];
  const match = declared.find(({ category }) => statusOf[category] === status);
  return match?.({ detail: match.example });
};

const fromAdapter: Translate = (thrown) =>
  findCause(thrown, Refused)?.failure ?? (findCause(thrown, Unavailable) && unavailable());

function catchAll(thrown: unknown, production: boolean): Failure {
  const cause = reportable(thrown);
  const message = cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : '';
  return unexpected({ detail: production || !message ? unexpected.example : message });
}

/** The features' translators are asked first. One that throws has no answer. */
export function translateThrown(
  thrown: unknown,
  own: readonly Translate[],
  production: boolean,
): Failure {
  for (const translate of [...own, fromFramework, fromAdapter]) {
    try {
      const failure = translate(thrown);
      if (failure) return failure;
    } catch {
      continue;
    }
  }
  return catchAll(thrown, production);
}
