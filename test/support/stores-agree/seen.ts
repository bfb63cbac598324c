import { withoutVersion } from './operations.ts';

// What the service says about an answer is no data of a feature.
const REMARKS = ['warnings', 'nextCursor'];
const LINK = /\/api\/v\d+\/([^"?]*\$\d+:\d+)"/g;

/** What earlier steps have shown, for later requests to use. Ids in it are aliases. */
export function openSeen() {
  const values = new Map();
  /** Where things are, who saw them there, and their `ETag`. */
  const places = [];
  /** The names of the members that requests have stored. */
  const written = new Set();
  const pages = [];
  const writes = [];

  function keep(value, name) {
    if (Array.isArray(value)) for (const item of value) keep(item, name);
    else if (typeof value === 'object' && value !== null) {
      for (const member of Object.keys(value))
        if (!REMARKS.includes(member)) keep(value[member], member);
    } else if (name && value !== null && value !== undefined) {
      if (!values.has(name)) values.set(name, new Set());
      values.get(name).add(value);
    }
  }

  /** The removal itself is noted afterwards, so a few requests still ask for what is gone. */
  function forget(segments) {
    const others = places.filter((place) => String(place.segments) !== String(segments));
    places.splice(0, Infinity, ...others);
  }

  function learn(step) {
    const { operation, request, caller, answer } = step;
    const { status, body, headers } = answer;
    if (request.query.dryRun) return;
    const note = (segments, etag) => places.push({ segments, caller, etag });
    // A problem can link to what was stored before it arose.
    const links = [...JSON.stringify([headers.location, body]).matchAll(LINK)];
    for (const [, link] of links) note(link.split('/'), headers.etag);
    if (operation.writes && (status < 400 || (status >= 500 && links.length > 0)))
      writes.push(step);
    if (status >= 400) return;

    const here = segmentsOf(operation).map((part) => request.params[parameterIn(part)] ?? part);
    if (operation.method === 'DELETE') forget(here);
    if (operation.params.required.length > 0) note(here, headers.etag);
    for (const item of [body, body.items ?? []].flat()) if (item?.id) note([...here, item.id]);
    keep([request.body, body]);
    if (operation.writes) for (const name of Object.keys(request.body ?? {})) written.add(name);
    if (body.nextCursor) pages.push(step);
  }

  return {
    learn,
    places,
    pages,
    writes,
    named: (name) => [...(values.get(name) ?? [])],
    written: () => [...written],
  };
}

export const segmentsOf = ({ path }) => withoutVersion(path).split('/').slice(1);
export const parameterIn = (segment) => segment.match(/^\{(\w+)\}$/)?.[1];

/** The parameters with which an operation's path is these segments, or undefined if it cannot be. */
export function paramsAt(segments, operation, length = segmentsOf(operation).length) {
  const parts = segmentsOf(operation).slice(0, length);
  const fits = parts.every((part, at) => parameterIn(part) || part === segments[at]);
  if (!fits || segments.length !== length) return undefined;
  return Object.fromEntries(
    parts.flatMap((part, at) => (parameterIn(part) ? [[parameterIn(part), segments[at]]] : [])),
  );
}
