import { useState, type ReactNode } from 'react';

const AT_FIRST = 5;

interface Props<Item> {
  /** Oldest first. */
  items: Item[];
  noun: string;
  children: (shown: Item[]) => ReactNode;
}

/** Folds away the start of a long log. What arrives later pushes nothing out of sight. */
export function Latest<Item>({ items, noun, children }: Props<Item>): ReactNode {
  const [folded, setFolded] = useState(items.length > 2 * AT_FIRST ? items.length - AT_FIRST : 0);
  return (
    <>
      {folded > 0 && (
        <button onClick={() => setFolded(0)}>
          Show {folded} earlier {noun}
        </button>
      )}
      {children(items.slice(folded))}
    </>
  );
}
