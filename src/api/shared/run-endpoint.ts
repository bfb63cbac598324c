import { Interrupted } from '../../application/shared/thrown.ts';
import type { Context } from '../../application/shared/use-case.ts';
import { runWrite, type Written } from '../../application/shared/write.ts';
import type { Actor } from '../../domain/shared/actor.ts';
import { fail, succeed, warningsOf, type Outcome } from '../../domain/shared/outcome.ts';
import { beforeDeadline } from './deadline.ts';
import type { AnyEndpoint, View } from './endpoint.ts';
import { apiRoot } from './identity.ts';
import { readInput } from './input/read-input.ts';
import { fingerprintOf, type WriteOptions } from './input/write-options.ts';
import { WORK_MS } from './limits.ts';
import type { JsonSuccess } from './mapper.ts';
import type { Call, Operation } from './route.ts';
import { toDelivery } from './webhook-body.ts';
import { pathTo } from './wire.ts';

function present({ response }: AnyEndpoint, value: unknown, view: View): JsonSuccess {
  const at = view.now.getTime();
  if (response === 'no content') return { status: 204, at };

  const location = response.location?.(value);
  const headers: Record<string, string> = {};
  if (location) headers.location = view.root + pathTo(location);
  if (response.version) headers.etag = `"${response.version(value)}"`;
  return {
    status: location ? 201 : 200,
    json: response.present(value, view) as object,
    headers,
    at,
  };
}

function toSuccess(written: Written<JsonSuccess>, { dryRun }: WriteOptions): Outcome<JsonSuccess> {
  return written.map(({ value: { answer, replayed }, warnings }) => {
    // Nothing was kept, so there is no place or version to name.
    const value: JsonSuccess = dryRun
      ? { status: 200, json: answer.json ?? {}, at: answer.at }
      : answer;
    const headers = replayed ? { ...value.headers, 'idempotency-replayed': 'true' } : value.headers;
    return { value: { ...value, headers }, warnings };
  });
}

/** Reads the input, runs the use case (in a transaction if it writes) and presents its value. */
export async function runEndpoint(
  endpoint: AnyEndpoint,
  operation: Operation,
  { request, exchange, services }: Call,
  actor: Actor,
): Promise<Outcome<JsonSuccess>> {
  const read = await readInput(request, apiRoot + endpoint.path, operation);
  if (read.isErr()) return fail(read.error.error, read.error.warnings);
  const { value: input, warnings: inputWarnings } = read.value;
  const { options } = input;
  const { store, now, newId, trace } = services;

  async function work(
    repositories: unknown,
    publish: Context['publish'],
  ): Promise<Outcome<JsonSuccess>> {
    const expectedVersions = options?.expectedVersions ?? 'any';
    const context = { actor, store: repositories, expectedVersions, now, newId, publish };
    const outcome = await trace(operation.id, {}, () =>
      endpoint.useCase(endpoint.input(input), context),
    ).catch((thrown: unknown) => {
      throw Interrupted.keeping(inputWarnings, thrown);
    });
    const warnings = [...warningsOf(outcome), ...inputWarnings];
    if (outcome.isErr()) return fail(outcome.error.error, warnings);
    const view = { actor, now: now(), root: exchange.site.basePath + apiRoot };
    return succeed(present(endpoint, outcome.value.value, view), warnings);
  }

  if (!options) return beforeDeadline(WORK_MS, () => work(store.reads, refusePublish));

  const { strict, dryRun, key } = options;
  if (strict) exchange.headers['preference-applied'] = 'handling=strict';
  const keyed =
    key === undefined
      ? undefined
      : { callerId: actor.id, key, fingerprint: fingerprintOf(operation.id, input) };
  const written = await beforeDeadline(WORK_MS, (isAbandoned) =>
    runWrite(
      store,
      {
        strict,
        dryRun,
        keyed,
        now: now(),
        isAbandoned,
        toDelivery: toDelivery(exchange, services),
      },
      work,
    ),
  );
  if (written.isOk() && !dryRun) await endpoint.afterCommit?.(services);
  return toSuccess(written, options);
}

function refusePublish(): never {
  throw new Error('Only a write can publish an event');
}
