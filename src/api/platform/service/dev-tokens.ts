import { z } from '@hono/zod-openapi';
import type { IssueToken } from '../../../application/shared/authentication.ts';
import { nameLength, parseUserId } from '../../../domain/shared/actor.ts';
import { fail, succeed } from '../../../domain/shared/outcome.ts';
import { checked, listOf, text } from '../../shared/fields.ts';
import type { Route } from '../../shared/route.ts';
import { readInput } from '../input/read-input.ts';

const path = '/dev/tokens';

const body = z.object({
  sub: checked(parseUserId),
  name: text(nameLength).optional(),
  roles: listOf(text({ min: 1, max: 50 }), { min: 0, max: 20 }).default([]),
  claims: z.record(z.string(), z.unknown()).optional(),
});

/** Signs anyone in as anyone. The settings allow it only on a loopback host, outside production. */
export function devTokensRoute(issueToken: IssueToken): Route {
  return {
    method: 'post',
    path,
    access: 'public',
    honoursWriteOptions: true, // It keeps nothing.
    async handle(call) {
      const read = await readInput(call, path, { body });
      if (read.isErr()) return fail(read.error.error, read.error.warnings);
      const { sub, name = sub, roles, claims } = read.value.value.body as z.output<typeof body>;
      const accessToken = await issueToken({ id: sub, name, roles, claims });
      return succeed({ status: 200, json: { accessToken } }, read.value.warnings);
    },
  };
}
