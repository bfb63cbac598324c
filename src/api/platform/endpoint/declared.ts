import type { z } from '@hono/zod-openapi';
import type { AnyUseCase } from '../../../application/platform/run.ts';
import type { Job } from '../../../application/shared/job.ts';
import type { Actor } from '../../../domain/shared/actor.ts';
import type { Download } from '../../../domain/shared/file.ts';
import type { ApiVersion } from '../../shared/identity.ts';
import type { Needs, Operation, Route } from '../../shared/route.ts';
import type { Services } from '../../shared/services.ts';
import type { Input } from '../input/read-input.ts';

/** What a presenter knows besides the use case's value. */
export interface View {
  readonly actor: Actor;
  readonly now: Date;
  /** The path that links start with, such as `/api/v1`. */
  readonly root: string;
}

export interface JsonResponse<T, Dto extends z.ZodType> {
  readonly schema: Dto;
  readonly present: (value: T, view: View) => z.output<Dto>;
  /** Where the new resource is, such as `['things', id]`. Giving one makes the answer a 201. */
  readonly location?: (value: T) => readonly string[] | undefined;
  /** Sent as the `ETag`. */
  readonly version?: (value: T) => number;
}

export interface FileResponse<T, Content = Download['content']> {
  /** Leave it out if each file has its own. */
  readonly mediaType?: string;
  readonly download: (value: T, view: View) => Download & { readonly content: Content };
}

export interface Description extends Pick<
  Operation,
  'id' | 'tag' | 'summary' | 'description' | 'deprecated' | 'rawBody' | 'rateLimit'
> {
  readonly method: Route['method'];
  /** Below the API's root: `/things/{id}`. */
  readonly path: string;
  /** The path holds a secret. The log and the trace show its template in its place. */
  readonly secretPath?: true;
  /** Unless given, any valid token will do. */
  readonly access?: 'public' | Needs;
  /** From this version on, it takes the place of an earlier endpoint with its method and path. */
  readonly firstVersion?: ApiVersion;
  /** Later versions leave it out. */
  readonly lastVersion?: ApiVersion;
  /** True takes a POST's transaction away, and false gives a GET one. Neither has a write's options. */
  readonly readOnly?: boolean;
  /** The write acts as if it ran alone, across processes. Unless given, as its feature says. */
  readonly serializable?: boolean;
  readonly afterCommit?: (services: Services) => Promise<void>;
}

/** An endpoint with its types forgotten, which is all that running it needs. */
export interface AnyEndpoint
  extends
    Description,
    Pick<Operation, 'params' | 'query' | 'headers' | 'body' | 'upload' | 'errors' | 'warnings'> {
  readonly writes: boolean;
  readonly input: (parts: Input) => unknown;
  readonly before?: AnyUseCase;
  readonly useCase: AnyUseCase;
  readonly awaits?: Job;
  readonly response: JsonResponse<unknown, z.ZodType> | FileResponse<unknown> | 'no content';
}

export function checkDeclared({ id, access, rateLimit }: Description): void {
  if (rateLimit && !(Number.isInteger(rateLimit.perMinute) && rateLimit.perMinute >= 1))
    throw new Error(`The rateLimit of "${id}" needs a whole perMinute, from 1`);
  if (typeof access === 'object' && access.alsoBy && !/^(?!bearer$)\w+$/.test(access.alsoBy.name))
    throw new Error(`The scheme of "${id}" needs a name of letters and digits, other than bearer`);
}

/** With no token, it is `before` that checks the caller, by a signature that is new on each try. */
export const isSigned = ({ access, before }: AnyEndpoint): boolean =>
  access === 'public' && before !== undefined;
