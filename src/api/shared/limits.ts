import type { Operation } from './route.ts';

export const MAX_BODY_BYTES = 1024 * 1024;
export const MAX_DEPTH = 32;
/** Unless the setting of this name is given. A token with 1,000 groups fits. */
export const MAX_HEADER_BYTES = 64 * 1024;

/** The most `errors`, and the most `warnings`, in one response. */
export const MAX_ISSUES = 100;

export const HEADERS_MS = 5000;
/** For one use case to finish, with its transaction. */
export const WORK_MS = 10_000;
/** For a caller to finish sending a request that has been refused already, and to pause in that. */
export const LINGER_MS = 30_000;
export const LINGER_IDLE_MS = 5000;
/** For a caller to take the next piece of a streamed answer. */
export const STREAM_IDLE_MS = 60_000;

export const MAX_FORM_PARTS = 1000;
export const MAX_FORM_HEADER_BYTES = 256 * 1024;
export const MAX_PART_HEADER_BYTES = 8 * 1024;
/** For all uploads and raw bodies under way, unless the setting of this name is given. */
export const UPLOAD_MEMORY_BYTES = 512 * 1024 * 1024;

// Room for a form's boundaries, headers and other fields.
const FORM_BYTES = 64 * 1024;

export const maxBodyBytes = ({
  upload,
  rawBody,
}: Pick<Operation, 'upload' | 'rawBody'> = {}): number =>
  upload ? upload.maxBytes + FORM_BYTES : (rawBody?.maxBytes ?? MAX_BODY_BYTES);

/** For a body to arrive: ten seconds for each MiB that it may have, and at least ten. */
export const receiveMs = (maxBytes: number): number =>
  Math.ceil(Math.max(1, maxBytes / MAX_BODY_BYTES) * 10_000);
