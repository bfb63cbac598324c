import { err, ok, type Result } from 'neverthrow';
import type { Actor } from '../shared/actor.ts';
import { claimOf } from '../shared/claims.ts';
import { forbidden, type Forbidden } from '../shared/errors.ts';
import type { Checked } from '../shared/id.ts';
import { parseText } from '../shared/text.ts';

export type ParcelId = Checked<'ParcelId'>;
export type TenantId = Checked<'TenantId'>;

export interface Parcel {
  readonly id: ParcelId;
  readonly tenantId: TenantId;
  readonly reference: string;
  readonly kilos: number;
  readonly cents: number;
  readonly status: 'new' | 'booked' | 'arrived' | 'swept';
  readonly version: number;
  readonly createdAt: Date;
}

export interface Label {
  readonly parcelId: ParcelId;
  readonly name: string;
  readonly text: string;
}

export const tenantOf = (actor: Actor): TenantId | undefined =>
  claimOf(actor, 'org_id', (text) => parseText<TenantId>(text, { min: 1, max: 255 }));

export function requireTenant(actor: Actor): Result<TenantId, Forbidden> {
  const tenant = tenantOf(actor);
  const detail = 'This needs a token with the claim org_id.';
  return tenant ? ok(tenant) : err(forbidden({ detail, meta: { role: null } }));
}
