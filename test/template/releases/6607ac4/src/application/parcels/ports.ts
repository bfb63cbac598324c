import type { Result } from 'neverthrow';
import type { courierFailed, parcelNotFound, referenceTaken } from '../../domain/parcels/codes.ts';
import type { Label, Parcel, ParcelId, TenantId } from '../../domain/parcels/parcel.ts';
import type { Occurrence } from '../../domain/shared/declaration.ts';
import type { Page, PageRequest } from '../shared/page.ts';
import type { Context } from '../shared/use-case.ts';

export interface ParcelRepository {
  add(parcel: Parcel): Promise<Result<void, Occurrence<typeof referenceTaken>>>;
  setStatus(id: ParcelId, status: Parcel['status']): Promise<void>;
  /** Its label goes with it. */
  remove(id: ParcelId): Promise<void>;
  find(id: ParcelId): Promise<Parcel | undefined>;
  /** Oldest first. */
  list(tenantId: TenantId, page: PageRequest<ParcelId>): Promise<Page<Parcel, ParcelId>>;
  count(): Promise<number>;
  sweep(): Promise<void>;
  addLabel(
    label: Label,
  ): Promise<Result<void, Occurrence<typeof parcelNotFound | typeof referenceTaken>>>;
  findLabel(id: ParcelId): Promise<Label | undefined>;
}

export interface ParcelRepositories {
  readonly parcels: ParcelRepository;
}

export type ParcelContext = Context<ParcelRepositories>;

export interface Rates {
  price(kilos: number): Promise<number>;
}

export interface Courier {
  tell(news: string, key: string): Promise<Result<void, Occurrence<typeof courierFailed>>>;
}
