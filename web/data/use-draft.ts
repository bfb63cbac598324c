import { useMemo, useSyncExternalStore } from 'react';
import { v4 as uuid } from 'uuid';
import type { AnyAnswer, AnyCall } from '../../src/client/index.ts';
import { useCaller } from './queries.ts';

interface Stored<Value> {
  value?: Value;
  /** What was last sent with no success, under which idempotency key, and when first. */
  attempt?: { sent: string; key: string; at: string };
}

export interface Draft<Value> {
  value: Value;
  isBlank: boolean;
  change: (change: Partial<Value>) => void;
  discard: () => void;
  /**
   * Discards the draft once it is saved. The same text goes under the same key, even after a
   * reload, so a write whose answer was lost is not made twice. A body that says "now" takes it
   * from `firstSentAt`, to stay the same body.
   */
  send: <Data>(
    call: (idempotencyKey: string, firstSentAt: string) => AnyCall<Data>,
  ) => Promise<AnyAnswer<Data>>;
}

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function store(place: string, stored?: Stored<unknown>): void {
  if (stored) sessionStorage.setItem(place, JSON.stringify(stored));
  else sessionStorage.removeItem(place);
  for (const listener of listeners) listener();
}

const parse = <Value>(text: string | null): Stored<Value> =>
  JSON.parse(text ?? '{}') as Stored<Value>;

const placeOf = (userId: string | undefined, name: string): string =>
  JSON.stringify(['draft', userId, name]);

/** For a look at a draft whose form is elsewhere. */
export function useDraftReader(): (name: string) => unknown {
  const userId = useCaller().data?.id;
  return (name) => parse(sessionStorage.getItem(placeOf(userId, name))).value;
}

/** What a form holds. It outlasts Back and a reload, in this tab and for this user alone. */
export function useDraft<Value extends object>(name: string, blank: Value): Draft<Value> {
  const place = placeOf(useCaller().data?.id, name);
  const text = useSyncExternalStore(subscribe, () => sessionStorage.getItem(place));
  const kept = useMemo(() => parse<Value>(text).value, [text]);
  const current = (): Stored<Value> => parse(sessionStorage.getItem(place));

  return {
    value: kept ?? blank,
    isBlank: !kept,
    change(change) {
      const stored = current();
      const value = { ...blank, ...stored.value, ...change };
      const isBlank = JSON.stringify(value) === JSON.stringify(blank);
      store(place, isBlank ? undefined : { ...stored, value });
    },
    discard: () => store(place),
    async send(call) {
      const { value, attempt } = current();
      const sent = JSON.stringify(value ?? blank);
      const { key, at } =
        attempt?.sent === sent ? attempt : { key: uuid(), at: new Date().toISOString() };
      store(place, { value, attempt: { sent, key, at } });
      const answer = await call(key, at);
      if (answer.isOk()) store(place);
      return answer;
    },
  };
}

/** The props that tie a control to one text of a draft. */
export const bind = <Name extends string>(
  { value, change }: Pick<Draft<Record<NoInfer<Name>, string>>, 'value' | 'change'>,
  name: Name,
): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
  value: value[name],
  onChange: ({ target }) => change({ [name]: target.value } as Record<Name, string>),
});
