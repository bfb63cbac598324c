export function percentile(values: readonly number[], fraction: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * fraction) - 1)] ?? NaN
  );
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

/** Half the distance from the lowest to the highest, as a share of the median. */
export function spread(values: readonly number[]): string {
  return `±${Math.round((50 * (Math.max(...values) - Math.min(...values))) / median(values))}%`;
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** Prints Markdown, ready for the docs. */
export function printTable(
  title: string,
  [head = [], ...rows]: readonly (readonly string[])[],
): void {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  console.log(
    [
      `\n${title}\n`,
      line(head),
      line(widths.map((width) => '-'.repeat(width))),
      ...rows.map(line),
    ].join('\n'),
  );
}
