import type { Fault } from '../../../domain/shared/fault.ts';

export interface Parameters {
  /** A repeated parameter has a list. An empty value counts as absent. */
  readonly values: Record<string, string | string[]>;
  readonly faults: Fault[];
}

/** URLSearchParams and Hono both let bad escapes through, as U+FFFD or as they are. */
function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

function collect(pairs: Iterable<readonly [name: string, encoded: string]>): Parameters {
  const values = Object.create(null) as Parameters['values'];
  const faults: Fault[] = [];
  for (const [name, encoded] of pairs) {
    const value = decode(encoded);
    const earlier = values[name];
    if (value === undefined) {
      const detail = 'Must be percent-encoded UTF-8. Write a literal % as %25.';
      faults.push({ code: 'bad_text', detail, field: [name], source: 'parameter' });
    } else if (value !== '') {
      if (Array.isArray(earlier)) earlier.push(value);
      else values[name] = earlier === undefined ? value : [earlier, value];
    }
  }
  return { values, faults };
}

/** The known list that `tag[]` or `tag[0]` is an item of, as axios, jQuery, qs and PHP write one. */
export function listNamed(name: string, known: readonly string[]): string | undefined {
  if (!name.endsWith(']') || known.includes(name)) return undefined;
  const list = name.replace(/\[\d*\]$/, '');
  return known.includes(list) ? list : undefined;
}

/** With `keepBare`, a name alone counts as its own value: `?dryRun` must not pass for absent. */
export function readQuery(
  url: string,
  keepBare = false,
  known: readonly string[] = [],
): Parameters {
  const query = /\?([^#]*)/.exec(url)?.[1];
  if (!query) return collect([]);
  return collect(
    query
      .replaceAll('+', ' ')
      .split('&')
      .map((pair) => {
        const [name = '', ...value] =
          keepBare && !pair.includes('=') ? [pair, pair] : pair.split('=');
        const decoded = decode(name) ?? name;
        // A % that starts no escape can only mean itself, as in `q=100%`.
        return [
          listNamed(decoded, known) ?? decoded,
          value.join('=').replace(/%(?![0-9a-f]{2})/gi, '%25'),
        ];
      }),
  );
}

type Places = (readonly [name: string, at: number])[];

/** To split a template for each request would take a twentieth of a read. */
const templates = new Map<string, Places>();

function split(template: string): Places {
  const places = template
    .split('/')
    .flatMap((part, at) => (part.startsWith('{') ? [[part.slice(1, -1), at] as const] : []));
  templates.set(template, places);
  return places;
}

/** The values of a template's `{name}` segments, in a URL that has matched it. */
export function readPath(template: string, url: string): Parameters {
  const places = templates.get(template) ?? split(template);
  // The URL's origin has two slashes of its own.
  const segments = url.replace(/[?#].*/s, '').split('/');
  return collect(places.map(([name, at]) => [name, segments[at + 2] ?? '']));
}
