import { z } from '@hono/zod-openapi';
import { fail, succeed } from '../../../domain/shared/outcome.ts';
import { unavailable } from '../../shared/errors.ts';
import type { Route } from '../../shared/route.ts';
import { tag } from './tag.ts';

const PING_MS = 2000;

const success = {
  schema: z.object({ status: z.literal('ok') }).meta({ id: 'Health', example: { status: 'ok' } }),
};
const healthy = succeed({ status: 200, json: { status: 'ok' } } as const);

export const healthRoutes: Route[] = [
  {
    method: 'get',
    path: '/health/live',
    access: 'probe',
    operation: {
      id: 'checkLiveness',
      tag,
      summary: 'Check that the process runs',
      description: 'Does not touch the store: restarting the process would not bring that back.',
      success,
    },
    handle: () => healthy,
  },
  {
    method: 'get',
    path: '/health/ready',
    access: 'probe',
    operation: {
      id: 'checkReadiness',
      tag,
      summary: 'Check that the instance can take requests',
      description:
        'Answers 503 while the store is down, and once the process has been told to stop.',
      errors: [unavailable],
      success,
    },
    async handle({ services }) {
      if (services.isDraining())
        return fail(unavailable({ detail: 'This instance is stopping. Use another.' }));
      await services.within(PING_MS, services.store.ping);
      return healthy;
    },
  },
];
