/**
 * Cuts what is marked as belonging to the sample, or to the template, in any comment style: a line
 * with the comment "sample", or the lines from the comment "sample:start" to "sample:end".
 */
export function withoutMarked(text: string, mark: 'sample' | 'template'): string {
  const line = (word: string): string => `^.*(?:<!-- ${word} -->.*|(?://|#) ${word})\\n`;
  return text
    .replace(new RegExp(`${line(`${mark}:start`)}[^]*?${line(`${mark}:end`)}`, 'gm'), '')
    .replace(new RegExp(line(mark), 'gm'), '');
}
