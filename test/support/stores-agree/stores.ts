import { boot } from '../boot.ts';
import { formWith } from '../files.ts';
import { openAliases } from './aliases.ts';
import { ownPorts } from './own.ts';

/** The queues poll by the real clock. So far ahead of it, they find no retry due on their own. */
export const START = Date.parse('2100-01-04T09:00:00Z');

const settings = {
  PUBLIC_URL: 'https://service.example',
  RATE_LIMIT_PER_MINUTE: '0',
  RUN_JOBS: 'false',
};

/** Half an emoji has no UTF-8 form, so it is sent as the bytes that a careless client would send. */
const inUrl = (value) =>
  encodeURIComponent(String(value).toWellFormed()).replaceAll('%EF%BF%BD', '%ED%A0%BD');

export function targetOf({ path, params, query }, encode = inUrl) {
  const search = Object.entries(query)
    .flatMap(([name, value]) => [value].flat().map((one) => `${name}=${encode(one)}`))
    .join('&');
  return path.replace(/\{(\w+)\}/g, (_, name) => encode(params[name])) + (search && `?${search}`);
}

/** A service whose clock stands still, and which takes steps: requests with aliases in them. */
export async function openStore(store, { env, ports, ...extras } = {}) {
  let now = START;
  const api = await boot(store, {
    ...extras,
    endpointLimits: false,
    env: { ...settings, ...env },
    ports: { ...ownPorts(), ...ports },
    now: () => new Date(now),
  });
  const aliases = openAliases();
  const signedIn = new Map();

  /** Leaves nothing for the background to do at a moment of its own choosing. */
  async function settle() {
    await api.runDueJobs();
    await api.services.status.refresh();
  }

  async function send({ caller, operation, request }) {
    if (!signedIn.has(caller))
      signedIn.set(caller, await api.signIn(caller.id, caller.roles, caller.claims));
    const { body, file, headers, ...address } = aliases.actual(request);
    return signedIn
      .get(caller)
      .send(
        operation.method,
        targetOf(address),
        file ? formWith(file.content, file.name, file.type, body) : body,
        { ...headers, 'x-correlation-id': 'same' },
      );
  }

  async function play(step) {
    if (step.at !== now) {
      // A token does not last long.
      if (step.at - now > 60_000) signedIn.clear();
      now = step.at;
      await settle();
    }
    const response = await send(step);
    if (step.operation.writes) await settle();
    return aliases.comparable(response, step.number);
  }
  return { api, aliases, send, play };
}

/** Gives `use` a function that plays one step on two new services, one on each store. */
export async function withBothStores(extras, use) {
  const stores = await Promise.all(['memory', 'postgres'].map((name) => openStore(name, extras)));
  const result = await use(async (step) => {
    const [memory, postgres] = await Promise.all(stores.map(({ play }) => play(step)));
    return { ...step, memory, postgres, answer: memory };
  });
  await Promise.all(stores.map(({ api }) => api.stop()));
  return result;
}
