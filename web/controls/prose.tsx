import type { ReactNode } from 'react';

// A URL ends at a space, a quote, an invisible character, or the punctuation of Chinese or Arabic.
const PLAIN = String.raw`[^\s<>"“”«»()[\]\p{Cf}、。，！？（）「」،؟]`;
// Brackets are its own only in pairs, and a last full stop or comma is the sentence's.
const PAIRED = String.raw`[([]${PLAIN}*[)\]]`;
const URLS = new RegExp(String.raw`(\bhttps?://(?:${PLAIN}|${PAIRED})+(?<![.,;:!?'’]))`, 'iu');

const Address = ({ url }: { url: string }): ReactNode =>
  URL.canParse(url) ? (
    <a href={url} dir="ltr" target="_blank" rel="noreferrer">
      {url}
    </a>
  ) : (
    url
  );

/** What a person wrote. It stays text, in its own direction, and its http(s) URLs are links. */
export const Prose = ({ children }: { children: string }): ReactNode => (
  <p className="text" dir="auto">
    {children
      .split(URLS)
      .map((part, index) => (index % 2 === 1 ? <Address key={index} url={part} /> : part))}
  </p>
);
