// All that a feature imports from this layer.

export type { Announcement, Change } from './announcement.ts';
export type { Context, JobContext, LookupContext, Queueable } from './context.ts';
export { eraseCopies } from './copies.ts';
export { defineEvent, type PublishedEvent, type RecordedEvent } from './event.ts';
export { removeOldFailures, type FailureRepository } from './failures.ts';
export { job, type Job, type Tick } from './job.ts';
export { everyPage, maxLimit, requestPage, toPage } from './page.ts';
export type { Page, PageRequest, Paging } from './page.ts';
export { demoAdmin, orThrow } from './seed.ts';
export { below, inField, recover } from './steps.ts';
export { Unavailable } from './thrown.ts';
export { useCase } from './use-case.ts';
