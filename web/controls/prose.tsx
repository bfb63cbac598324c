import type { ReactNode } from 'react';

// A URL ends at a space, a quote, an invisible character, or the punctuation of Chinese or Arabic.
const URLS = /(\bhttps?:\/\/[^\s<>"“”«»\p{Cf}、。，！？（）「」،؟]+)/giu;
const OPENING: Partial<Record<string, string>> = { ')': '(', ']': '[' };

/** Where the URL ends, and the punctuation of the sentence around it begins. */
function endOf(found: string): number {
  let end = found.length;
  for (; ; end--) {
    const last = found.charAt(end - 1);
    const opening = OPENING[last];
    const isPaired = opening && found.lastIndexOf(opening) > found.lastIndexOf(last, end - 2);
    if (isPaired || !/[.,;:!?'’)\]]/.test(last)) return end;
  }
}

function linked(found: string, key: number): ReactNode {
  const url = found.slice(0, endOf(found));
  if (!URL.canParse(url)) return found;
  return [
    <a key={key} href={url} dir="ltr" target="_blank" rel="noreferrer">
      {url}
    </a>,
    found.slice(url.length),
  ];
}

/** What a person wrote. It stays text, in its own direction, and its http(s) URLs are links. */
export const Prose = ({ children }: { children: string }): ReactNode => (
  <p className="text" dir="auto">
    {children.split(URLS).map((part, index) => (index % 2 === 1 ? linked(part, index) : part))}
  </p>
);
