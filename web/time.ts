const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const formatTime = (instant: string): string => format.format(new Date(instant));

/** A `datetime-local` input holds the time on the person's clock, with no zone. */
export function toLocalInput(instant: string | null): string {
  if (!instant) return '';
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** What is no date goes to the service as it is, which then says what is wrong with it. */
export function fromLocalInput(value: string): string {
  return Number.isNaN(Date.parse(value)) ? value : new Date(value).toISOString();
}
