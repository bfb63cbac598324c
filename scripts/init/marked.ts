// A mark is a comment, in any style, that names the sample, the template or a part:
//
// - "name" at the end of a line marks that line. In Markdown it may be anywhere in the line.
// - "name:start" and "name:end" mark the lines from one to the other, or in Markdown, if both are
//   on one line, the words between them.

const comment = (word: string): string => `(?:<!-- ${word} -->|(?://|#) ${word}$)`;

/** Cuts what has this mark. */
export function withoutMarked(text: string, mark: string): string {
  const line = (word: string): string => `^.*${comment(word)}.*\\n`;
  return text
    .replace(new RegExp(`<!-- ${mark}:start -->.*?<!-- ${mark}:end -->`, 'g'), '')
    .replace(new RegExp(`${line(`${mark}:start`)}[^]*?${line(`${mark}:end`)}`, 'gm'), '')
    .replace(new RegExp(line(mark), 'gm'), '');
}

/** Keeps what has this mark, and cuts the mark alone. */
export function withoutMarks(text: string, mark: string): string {
  const any = comment(`${mark}(?::start|:end)?`);
  return text
    .replace(new RegExp(`^ *${any}\\n`, 'gm'), '')
    .replace(new RegExp(` *${any}$|${any}`, 'gm'), '');
}
