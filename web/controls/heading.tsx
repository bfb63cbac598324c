import { useEffect, useRef, type ReactNode } from 'react';
import { settings } from '../settings.ts';

/** Names the screen and takes the focus, as loading a new page would. */
export function Heading({ children }: { children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  useEffect(() => {
    document.title = `${children} · ${settings.title} desk`;
  }, [children]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}
