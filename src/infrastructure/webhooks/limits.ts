/** Deliveries under way to one receiver, from one process. */
export const AT_ONCE = 25;

export const SEND_TIMEOUT_SECONDS = 10;

/** The wait after an attempt that could not be recorded, as when the store is away. */
export const REDELIVER_SECONDS = 2;
