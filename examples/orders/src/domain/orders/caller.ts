import { err, ok, type Result } from 'neverthrow';
import {
  claimOf,
  forbidden,
  parseText,
  type Actor,
  type Checked,
  type Forbidden,
} from '../shared/index.ts';

export type TenantId = Checked<'TenantId'>;

export const tenantOf = (actor: Actor): TenantId | undefined =>
  claimOf(actor, 'org_id', (text) => parseText<TenantId>(text, { min: 1, max: 255 }));

export function requireTenant(actor: Actor): Result<TenantId, Forbidden> {
  const tenant = tenantOf(actor);
  const detail = 'This needs a token with the claim org_id. Sign in to an organisation.';
  return tenant ? ok(tenant) : err(forbidden({ detail, meta: { role: null } }));
}
