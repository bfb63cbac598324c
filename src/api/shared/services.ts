import type { IssueToken, VerifyToken } from '../../application/shared/authentication.ts';
import type { UseCaseRuntime } from '../../application/platform/runtime.ts';
import type { Change, StatusWatch } from '../../application/shared/announcement.ts';
import type { PlatformRepositories } from '../../application/shared/platform.ts';
import type { CountRequest } from '../../application/shared/rate-limit.ts';
import type { Actor } from '../../domain/shared/actor.ts';

export interface Site {
  /** The base of every absolute URI, without a trailing slash. */
  readonly publicUrl: string;
  /** The path of `publicUrl`. Empty unless a proxy serves the service under a prefix. */
  readonly basePath: string;
  readonly production: boolean;
  readonly corsOrigins: readonly string[];
  readonly trustedProxies: number;
  /** Where a page in a browser signs in. Absent while the service issues development tokens. */
  readonly auth?: { issuer: string; audience: string; clientId?: string; scope?: string };
}

/** Counts the bytes that the uploads under way hold. */
export interface UploadMemory {
  /** Notes how many bytes the request has by now. False if there is no room for them. */
  readonly hold: (request: object, bytes: number) => boolean;
  readonly release: (request: object) => void;
}

/** All that the API layer needs from outside. The composition root supplies it. */
export interface Services<Repositories = unknown> extends UseCaseRuntime<
  Repositories & PlatformRepositories
> {
  readonly site: Site;
  readonly status: StatusWatch;
  /** The features' entries for the changelog. */
  readonly changes: () => Promise<Change[]>;
  readonly verifyToken: VerifyToken;
  /** What a page that signs in must be allowed to call. Absent when no issuer is configured. */
  readonly issuerOrigins?: () => Promise<string[]>;
  /** Only in development, when no issuer is configured. */
  readonly issueToken?: IssueToken;
  /** Absent when the service's rate limit is off. */
  readonly countRequest?: CountRequest;
  /** For an endpoint's own limit. */
  readonly counterFor?: (perMinute: number) => CountRequest;
  /** Undefined for a caller who has none, and in a service without tenants. */
  readonly tenantOf: (actor: Actor) => string | undefined;
  readonly uploadMemory?: UploadMemory;
  readonly isDraining: () => boolean;
}
