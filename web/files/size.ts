const format = new Intl.NumberFormat(undefined, { maximumFractionDigits: 1 });

export function formatSize(bytes: number): string {
  if (bytes < 2 ** 10) return `${bytes} B`;
  if (bytes < 2 ** 20) return `${format.format(bytes / 2 ** 10)} KiB`;
  return `${format.format(bytes / 2 ** 20)} MiB`;
}
