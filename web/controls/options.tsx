import type { ReactNode } from 'react';

export type Choice = readonly [value: string, label: string];

/** Give pairs where the values are data: an object would move keys such as `17` to the front. */
export const Options = ({ labels }: { labels: Record<string, string> | Choice[] }): ReactNode =>
  (Array.isArray(labels) ? labels : Object.entries(labels)).map(([value, label]) => (
    <option key={value} value={value} dir="auto">
      {label}
    </option>
  ));
