import { hash } from 'node:crypto';
import type { KeyedRequest } from '../../../application/platform/idempotency.ts';
import type { Actor } from '../../../domain/shared/actor.ts';
import { apiVersion, versionIn } from '../../shared/identity.ts';
import type { Call } from '../../shared/route.ts';
import type { Input } from '../input/read-input.ts';
import { isSigned, type AnyEndpoint } from './declared.ts';

const digest = (data: string | Uint8Array): string => hash('sha256', data, 'base64url');

function canonical(this: Record<string, unknown>, name: string, value: unknown): unknown {
  const given = this[name];
  if (given instanceof Uint8Array) return digest(given);
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/**
 * The fingerprint is the same for two requests that ask the same thing, whatever their spacing or
 * the order of their fields. Both it and the key are stored, so what goes into them cannot change.
 */
export function keyedRequest(
  endpoint: AnyEndpoint,
  { options, params, query, headers, sent }: Input,
  actor: Actor,
  { exchange, services }: Call,
): KeyedRequest | undefined {
  if (options.key === undefined) return undefined;
  const version = versionIn(exchange.path);
  const operation = version === apiVersion ? endpoint.id : [version, endpoint.id];
  const request = [
    operation,
    params,
    query,
    sent,
    ...(headers && !isSigned(endpoint) ? [headers] : []),
  ];
  const tenant = services.tenantOf(actor);
  return {
    callerId: actor.id,
    // No caller's key has a line break, so none can pass for another tenant's.
    key: tenant === undefined ? options.key : `${digest(tenant)}\n${options.key}`,
    fingerprint: digest(JSON.stringify(request, canonical)),
  };
}
