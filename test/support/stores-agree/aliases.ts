import { isUtf8 } from 'node:buffer';
import { ignoredMembers } from './own.ts';

// Ids and cursors differ between the stores, so each gets an alias from the step that first showed
// it. `$4:1` is the first new id in the answer to step 4, and `$4:cursor` its cursor.

export const ALIAS = /\$(\d+):(\d+|cursor)/g;
export const hasAlias = (text) => text.search(ALIAS) >= 0;
export const aliasesIn = (value) => [...new Set(JSON.stringify(value).match(ALIAS))];
export const sourceOf = (alias) => parseInt(alias.slice(1));

/** An id that a request made up. It is the same for both stores. */
export const madeUpId = (number) => `00000000-0000-7000-8000-${String(number).padStart(12, '0')}`;

export const STORED_ID = /(?!0{8})[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
const INSTANT = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;
const UNSTEADY_HEADERS = ['date', 'content-length', 'connection', 'keep-alive', 'retry-after'];

const isIgnored = (name, parent) =>
  // A warning's key is a hash, and ids can go into it.
  name === 'traceId' || (name === 'key' && parent === 'warnings') || ignoredMembers.includes(name);

/** The aliases of one store. */
export function openAliases() {
  const [aliasOf, valueOf] = [new Map(), new Map()];
  const opened = Date.now();
  // The service's clock is fixed, but not that of a column's default.
  const isRealTime = (text) => Date.parse(text) >= opened && Date.parse(text) <= Date.now();

  function comparable({ status, headers, body, bytes }, step) {
    let count = 0;
    function aliasFor(id) {
      if (!aliasOf.has(id)) aliasOf.set(id, `$${step}:${++count}`);
      valueOf.set(aliasOf.get(id), id);
      return aliasOf.get(id);
    }
    function clean(value, name) {
      if (name === 'nextCursor' && value) {
        valueOf.set(`$${step}:cursor`, value);
        return `$${step}:cursor`;
      }
      if (typeof value === 'string')
        return value
          .replace(STORED_ID, aliasFor)
          .replace(INSTANT, (text) => (isRealTime(text) ? 'the real time' : text));
      if (Array.isArray(value)) return value.map((item) => clean(item, name));
      if (typeof value !== 'object' || value === null) return value;
      // Sorted, so that the order of members cannot decide which id gets which alias.
      const members = Object.keys(value).filter((member) => !isIgnored(member, name));
      return Object.fromEntries(
        members.sort().map((member) => [member, clean(value[member], member)]),
      );
    }
    const steady = Object.entries(headers).filter(([name]) => !UNSTEADY_HEADERS.includes(name));
    return {
      status,
      body: clean(body ?? bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')),
      headers: clean(Object.fromEntries(steady)),
    };
  }

  const actualOf = (_, value) => {
    if (typeof value !== 'string') return value;
    return valueOf.get(value) ?? value.replace(ALIAS, (alias) => valueOf.get(alias) ?? madeUpId(0));
  };

  return {
    comparable,
    define: (alias, value) => valueOf.set(alias, value),
    /** A request with this store's own ids and cursors in it. */
    actual: (request) => JSON.parse(JSON.stringify(request), actualOf),
  };
}
