import type { ReactNode } from 'react';

export const Options = ({ labels }: { labels: Record<string, string> }): ReactNode =>
  Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
