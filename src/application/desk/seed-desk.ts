import type { CommentBody } from '../../domain/desk/comment.ts';
import type { Draft } from '../../domain/desk/drafting.ts';
import { moveOf } from '../../domain/desk/workflow.ts';
import type { UserId } from '../../domain/shared/index.ts';
import { orThrow, useCase } from '../shared/index.ts';
import { addComment } from './add-comment.ts';
import { assignTicket } from './assign-ticket.ts';
import { createTicket } from './create-ticket.ts';
import { demoAgents, demoRequesters, demoTickets, type DemoTicket } from './demo-data.ts';
import { mover } from './move-ticket.ts';
import type { DeskContext } from './ports.ts';

const HOUR_MS = 60 * 60 * 1000;

/** Plays the demo tickets through the real use cases, so that their history is true. */
export async function seedDesk(context: DeskContext): Promise<void> {
  const { tickets, agents } = context.store;
  const existing = await tickets.search(
    {},
    { field: 'createdAt', descending: false },
    { limit: 1 },
  );
  if (existing.items.length > 0) return;

  for (const [id, agent] of Object.entries(demoAgents)) {
    await agents.save({ id: id as UserId, ...agent });
  }
  for (const demo of demoTickets) orThrow(await play(demo, context));
}

const play = useCase(async function* (demo: DemoTicket, context: DeskContext) {
  const today = context.now().getTime();
  let time = today - demo.hoursAgo * HOUR_MS;
  const next = (id: string, name: string, roles: string[]): DeskContext => {
    const at = new Date((time += HOUR_MS / 4));
    return { ...context, actor: { id: id as UserId, name, roles }, now: () => at };
  };
  const agentId = demo.agent ?? 'demo-agent';
  const asAgent = (): DeskContext => next(agentId, demoAgents[agentId].name, ['agent']);

  const { title, description, priority, tags, dueInHours } = demo;
  const dueAt = dueInHours === undefined ? null : new Date(today + dueInHours * HOUR_MS);
  const draft = { title, description, priority, tags, dueAt } as Draft;
  const { id } = yield* createTicket(draft, next(demo.by, demoRequesters[demo.by], []));

  if (demo.agent) yield* assignTicket({ id, agentId: demo.agent as UserId }, asAgent());
  if (demo.internalNote)
    yield* addComment({ id, body: demo.internalNote as CommentBody, internal: true }, asAgent());
  for (const [command, note] of demo.moves ?? [])
    yield* mover(moveOf(command))({ id, note: note as CommentBody }, asAgent());
});
