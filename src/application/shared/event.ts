/** Something that other features or systems may want to know about. `data` goes out as JSON. */
export interface PublishedEvent {
  readonly type: string;
  readonly data: object;
}

/** An event as its subscribers get it. */
export interface RecordedEvent extends PublishedEvent {
  readonly at: Date;
  readonly traceId: string;
  readonly correlationId: string;
  /** In the form that a response has them. */
  readonly warnings: readonly object[];
}

/** What a job's `on` takes. */
export interface Subscription<Payload> {
  /** The payload of the job to queue for this event, or undefined for none. */
  readonly pick: (event: RecordedEvent, jobId: string) => Payload | undefined;
}

/**
 * Declares an event. Call the declaration to make one for `publish`. As a job's `on`, it makes the
 * event's data that job's payload.
 */
export function defineEvent<Data extends object>(
  type: string,
): ((data: Data) => PublishedEvent) & Subscription<Data> {
  return Object.assign((data: Data) => ({ type, data }), {
    pick: (event: RecordedEvent) => (event.type === type ? (event.data as Data) : undefined),
  });
}
