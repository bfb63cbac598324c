/** The spellings of a feature's name, by the placeholder that stands for each in the templates. */
export type Names = Record<
  | '__Thing__'
  | '__Things__'
  | '__thing__'
  | '__things__'
  | '__things_export__'
  | '__thing_code__'
  | '__things_table__'
  | '__thing-file__'
  | '__things-path__'
  | '__thing words__'
  | '__things words__'
  | '__Thing words__'
  | '__Things words__',
  string
>;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const camel = (kebab: string): string =>
  kebab.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
export const kebab = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();

function plural(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /(s|x|z|ch|sh)$/.test(name) ? `${name}es` : `${name}s`;
}

// Keywords, and what a src/features.ts of formats 1 and 2 declares.
const NO_VARIABLE = ['arguments', 'extends', 'implements', 'features', 'routes', 'seeds'];

export function namesFor(one: string): Names {
  const many = plural(one);
  return {
    __Thing__: capital(camel(one)),
    __Things__: capital(camel(many)),
    __thing__: camel(one),
    __things__: camel(many),
    __things_export__: camel(many) + (NO_VARIABLE.includes(many) ? 'Feature' : ''),
    __thing_code__: one.replaceAll('-', '_'),
    __things_table__: many.replaceAll('-', '_'),
    '__thing-file__': one,
    '__things-path__': many,
    '__thing words__': one.replaceAll('-', ' '),
    '__things words__': many.replaceAll('-', ' '),
    '__Thing words__': capital(one.replaceAll('-', ' ')),
    '__Things words__': capital(many.replaceAll('-', ' ')),
  };
}

export const fillIn = (template: string, names: Names): string =>
  template.replace(
    /__things?(?:[ _-][a-z]+)?__/gi,
    (placeholder) => names[placeholder as keyof Names],
  );
