import { useEffect, useRef, type ReactNode } from 'react';
import { settings } from '../settings.ts';
import { isolated } from '../wording.ts';

/** Names the screen and takes the focus, as loading a new page would. */
export function Heading({ prefix, children }: { prefix?: string; children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // A form that has just put the cursor in its first field keeps it.
    if (!document.activeElement?.closest('form')) heading.current?.focus();
  }, []);
  useEffect(() => {
    const name = prefix ? `${prefix} ${isolated(children)}` : children;
    document.title = `${name} · ${settings.title} desk`;
  }, [prefix, children]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {prefix && <span className="quiet">{prefix} </span>}
      <bdi>{children}</bdi>
    </h1>
  );
}
