import type { z } from '@hono/zod-openapi';
import type { Seen, UnlessIn } from '../../application/shared/mistakes.ts';
import type { Queueable } from '../../application/shared/context.ts';
import { anonymous } from '../../domain/shared/actor.ts';
import type { ErrorDeclaration, WarningDeclaration } from '../../domain/shared/declaration.ts';
import type { UploadedFile } from '../../domain/shared/file.ts';
import type {
  BadAnswer,
  BadInTransaction,
  BadList,
  BadOutside,
  BadFit,
  ContextOf,
  ErrorCodeOf,
  IfRead,
  InputOf,
  LookupsIn,
  ResultOf,
  UseCaseFunction,
  StoreIn,
  WarningCodeOf,
} from '../platform/endpoint/checks.ts';
import {
  checkDeclared,
  type AnyEndpoint,
  type Description,
  type FileResponse,
  type JsonResponse,
} from '../platform/endpoint/declared.ts';
import { read } from '../platform/endpoint/read.ts';
import { write } from '../platform/endpoint/write.ts';
import { droppingRawBody } from '../platform/input/read-input.ts';
import { apiVersion } from './identity.ts';
import type { Needs, Operation, Route } from './route.ts';

export type { View } from '../platform/endpoint/declared.ts';

function successOf({ response }: AnyEndpoint): Operation['success'] {
  if (response === 'no content') return {};
  if ('download' in response) return { file: response.mediaType ?? '*/*' };
  return {
    schema: response.schema,
    creates: 'location' in response,
    versioned: 'version' in response,
  };
}

/**
 * Declares an operation. `errors` and `warnings` must name exactly those of its use cases, and
 * `present` must give what `schema` promises. A write gets its transaction and options from here.
 */
export function endpoint<
  UseCase extends UseCaseFunction,
  Errors extends readonly ErrorDeclaration[],
  Warnings extends readonly WarningDeclaration[],
  Method extends Description['method'],
  ReadOnly extends boolean = never,
  Before extends UseCaseFunction = never,
  AwaitedJob extends UseCaseFunction = never,
  Dto extends z.ZodType<object> = never,
  Params extends z.ZodObject = never,
  Query extends z.ZodObject = never,
  Headers extends z.ZodObject = never,
  Body extends z.ZodType = never,
  Upload extends Operation['upload'] = undefined,
  Whole = unknown,
  SignInContext = unknown,
>(
  this: NoInfer<
    UnlessIn<
      Whole,
      | BadList<'errors', Errors[number]['code'], ErrorCodeOf<Before | UseCase | AwaitedJob>>
      | BadList<'warnings', Warnings[number]['code'], WarningCodeOf<Before | UseCase | AwaitedJob>>
      | BadFit<ResultOf<Before>, InputOf<UseCase>, 'before must give the input of useCase'>
      | BadFit<ResultOf<AwaitedJob>, ResultOf<UseCase>, 'the job must give what useCase gives'>
      | BadOutside<ContextOf<Before>>
      | BadOutside<SignInContext>
      | IfRead<
          Method,
          ReadOnly,
          BadOutside<ContextOf<UseCase>>,
          BadInTransaction<ContextOf<UseCase>>
        >
      | BadAnswer<ResultOf<UseCase>, z.output<Dto>>
    >
  >,
  declared: Description &
    Seen<Whole> & {
      readonly method: Method;
      readonly access?: 'public' | Needs<SignInContext>;
      readonly readOnly?: ReadOnly;
      readonly params?: Params;
      readonly query?: Query;
      readonly headers?: Headers;
      readonly body?: Body;
      readonly upload?: Upload;
      readonly input: (parts: {
        params: z.output<Params>;
        query: z.output<Query>;
        headers: z.output<Headers>;
        body: z.output<Body>;
        /** The body's bytes as they were sent, which is what a signature covers. */
        rawBody: Uint8Array;
        file: Upload extends undefined ? never : UploadedFile;
      }) => NoInfer<InputOf<[Before] extends [never] ? UseCase : Before>>;
      /** Runs first, outside any transaction, so it may use lookups. It gives `useCase` its input. */
      readonly before?: Before;
      readonly useCase: UseCase;
      /** If `useCase` queues this job, the request runs it after the commit and answers with it. */
      readonly awaits?: Queueable<never> & {
        readonly useCase: AwaitedJob;
      };
      readonly errors: Errors;
      readonly warnings: Warnings;
      readonly response:
        | JsonResponse<NoInfer<ResultOf<UseCase>>, Dto>
        | FileResponse<
            NoInfer<ResultOf<UseCase>>,
            NoInfer<IfRead<Method, ReadOnly, unknown, string | Uint8Array>>
          >
        | 'no content';
    },
): Route<
  StoreIn<ContextOf<UseCase>> & StoreIn<ContextOf<Before>> & StoreIn<SignInContext>,
  LookupsIn<ContextOf<UseCase>> & LookupsIn<ContextOf<Before>> & LookupsIn<SignInContext>
>;
// All of the above is for the compiler. At run time, an endpoint is a route to `read` or `write`.
export function endpoint(given: object): Route {
  const declared = given as AnyEndpoint;
  const { method, access, firstVersion = apiVersion, lastVersion, secretPath } = declared;
  checkDeclared(declared);
  const writes = !(declared.readOnly ?? method === 'get');
  const input = declared.upload ? droppingRawBody(declared.input) : declared.input;
  const operation = { ...declared, input, writes, success: successOf(declared) };
  const handle = writes ? write : read;
  const path = `/api/${firstVersion}${declared.path}`;
  const route = {
    method,
    path,
    operation,
    lastVersion,
    secretPath,
    honoursWriteOptions: true,
  } as const;
  return access === 'public'
    ? { ...route, access, handle: (call) => handle(operation, call, anonymous) }
    : { ...route, needs: access, handle: (call, actor) => handle(operation, call, actor) };
}
