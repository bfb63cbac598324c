import type { Job } from '../../../application/shared/job.ts';

/** A job that was taken this long ago has lost its process. The extra is to record the attempt. */
export const leaseSeconds = ({ timeoutSeconds }: Job): number => Math.ceil(timeoutSeconds) + 5;

/** How far a lease is moved, again and again, for work that goes on after its time limit. */
export const RENEWAL_SECONDS = 15;
