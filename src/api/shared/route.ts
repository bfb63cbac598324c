import type { IncomingMessage } from 'node:http';
import type { z } from '@hono/zod-openapi';
import type { HonoRequest } from 'hono/request';
import type { UseCaseIn } from '../../application/shared/context.ts';
import type { Actor } from '../../domain/shared/actor.ts';
import type { ErrorDeclaration, WarningDeclaration } from '../../domain/shared/declaration.ts';
import type { OutcomeLike } from '../../domain/shared/outcome.ts';
import type { Exchange } from './exchange.ts';
import type { ApiVersion } from './identity.ts';
import type { Services } from './services.ts';

export interface Deprecation {
  readonly since: Date;
  readonly sunset?: Date;
  /** A sentence that says what to use instead. */
  readonly advice: string;
}

/** Whom a key or a password belongs to. The actor's id is made from `id`. */
export type Partner = Omit<Actor, 'id'> & { readonly id: string };

/** A way to sign in with no token. `C` is the `LookupContext` that it needs. */
export interface Scheme<C = never> {
  /** For OpenAPI. It is also a part of each partner's id, so it must never change. */
  readonly name: string;
  /** The header that holds a key. Without it the scheme is Basic, and the secret is `user:password`. */
  readonly header?: string;
  /** What a 401 has in `WWW-Authenticate`. */
  readonly challenge: string;
  readonly identify: UseCaseIn<C, string, Partner | undefined, never, never>;
}

/** What the caller must have. With a role and a scope, it needs both. */
export interface Needs<C = never> {
  readonly role?: string;
  readonly scope?: string;
  /** Lets in partners too, beside those who have a token. */
  readonly alsoBy?: Scheme<C>;
}

export interface Codes {
  readonly errors?: readonly ErrorDeclaration[];
  readonly warnings?: readonly WarningDeclaration[];
}

/** What the OpenAPI document and the registry say about a route. Its codes are its own alone. */
export interface Operation extends Codes {
  readonly id: string;
  readonly tag: { readonly name: string; readonly description: string };
  readonly summary: string;
  readonly description: string;
  readonly deprecated?: Deprecation;
  readonly params?: z.ZodObject;
  readonly query?: z.ZodObject;
  readonly headers?: z.ZodObject;
  /** The JSON body. With `upload`, the form's other fields. */
  readonly body?: z.ZodType;
  /** Takes `multipart/form-data` with one file, in the part `file`. */
  readonly upload?: { readonly maxBytes: number };
  /** Takes a body as bytes, whatever they hold. The limit is 1 MiB unless given. */
  readonly rawBody?: { readonly mediaType: string; readonly maxBytes?: number };
  readonly writes?: boolean;
  /** A limit of its own for each caller, beside the service's. */
  readonly rateLimit?: { readonly perMinute: number };
  readonly success: {
    /** The JSON body. With none of this, `text` and `file`, the answer is 204. */
    readonly schema?: z.ZodType;
    readonly text?: { readonly mediaType: string; readonly example: string };
    /** The media type of a download. */
    readonly file?: string;
    readonly creates?: boolean;
    readonly versioned?: boolean;
  };
}

export interface Call<Repositories = unknown> {
  readonly request: HonoRequest;
  readonly incoming: IncomingMessage;
  readonly exchange: Exchange;
  readonly services: Services<Repositories>;
  /** Every route that is served, for the routes that describe the others. */
  readonly routes: readonly AnyRoute[];
  /** What the route's feature asks of its transactions. */
  readonly serializable?: boolean;
}

export interface JsonSuccess {
  readonly status: 200 | 201 | 204;
  readonly json?: object;
  readonly headers?: Record<string, string>;
  /** When it happened, in milliseconds. A repeated answer keeps its first time. */
  readonly at?: number;
}

/** A page, a file or a feed. Its warnings go in the `Warning` header. */
export interface Content {
  readonly content: string | Uint8Array | AsyncIterator<string | Uint8Array>;
  readonly headers: Record<string, string>;
  /** Set on an asset, which also has an ETag. */
  readonly gzipped?: Uint8Array;
}

export type Success = JsonSuccess | Content;

type Answer = OutcomeLike<Success> | Promise<OutcomeLike<Success>>;

interface Address<Lookups> {
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** In OpenAPI's form: `/things/{id}`. */
  readonly path: string;
  /** Absent on pages and files, which are no part of the API. */
  readonly operation?: Operation;
  /** Later versions of the API serve it too, unless they replace it or this stops them. */
  readonly lastVersion?: ApiVersion;
  /** The path holds a secret. The log and the trace show its template in its place. */
  readonly secretPath?: true;
  /** Unless it says so, a route refuses a dry run, strict handling and preconditions. */
  readonly honoursWriteOptions?: true;
  /** Never called. It lets the compiler check that the lookups of an endpoint are provided. */
  readonly lookups?: (lookups: Lookups) => void;
}

export interface ClosedRoute<R, Lookups = unknown> extends Address<Lookups> {
  readonly access?: undefined;
  readonly needs?: Needs;
  readonly handle: (call: Call<R>, actor: Actor) => Answer;
}

export interface OpenRoute<R, Lookups = unknown> extends Address<Lookups> {
  /** A probe is public, and is not rate limited either. */
  readonly access: 'public' | 'probe';
  readonly needs?: undefined;
  readonly handle: (call: Call<R>) => Answer;
}

/** A route needs a token unless its `access` says otherwise. */
export type Route<Repositories = unknown, Lookups = unknown> =
  ClosedRoute<Repositories, Lookups> | OpenRoute<Repositories, Lookups>;

/** A route as it is served, with what the features add to every route. */
export type AnyRoute<Repositories = never> = Route<Repositories, never> & {
  readonly added?: Codes;
  readonly serializable?: boolean;
  /** Set when its whole version is deprecated. */
  readonly versionDeprecated?: Deprecation;
};

export type DocumentedRoute = AnyRoute & { readonly operation: Operation };

export const documented = (routes: readonly AnyRoute[]): DocumentedRoute[] =>
  routes.filter((route): route is DocumentedRoute => route.operation !== undefined);

export const nameOf = ({ method, path }: AnyRoute): string => `${method.toUpperCase()} ${path}`;

/** A GET that writes takes none, or a caller could have its answer with nothing written. */
export const takesWriteOptions = ({ writes }: { writes?: boolean }, method: string): boolean =>
  writes === true && !/^(get|head)$/i.test(method);

export const isApiPath = (path: string): boolean => path.startsWith('/api/');
