import { defineWarning } from '../shared/index.ts';

export const possibleDuplicate = defineWarning({
  code: 'ticket.possible_duplicate',
  severity: 'warning',
  title: 'Possible duplicate',
  meaning: 'An unresolved ticket that the caller can see has this title, or nearly so.',
  fix: 'Follow `links.api`. If it is the same matter, comment there instead.',
  example: 'Ticket 41 has the same title and is not resolved yet.',
  meta: {
    ticketId: { about: "The other ticket's id.", example: '019b4a6e-7c00-7000-8000-000000000041' },
    number: { about: "The other ticket's number.", example: 41, integer: true },
  },
});

export const dueDateInPast = defineWarning({
  code: 'ticket.due_date_in_past',
  severity: 'warning',
  title: 'Due date is in the past',
  meaning: 'The due date that was set has already passed.',
  fix: 'Check the year and the zone of `dueAt`.',
  example: 'The due date has already passed. Check its year and zone.',
});

export const startedUnassigned = defineWarning({
  code: 'ticket.started_unassigned',
  severity: 'warning',
  title: 'Started without an assignee',
  meaning: 'Work on the ticket has started, but nobody is responsible for it.',
  fix: 'Assign the ticket.',
  example: 'Ticket 42 has no assignee. Assign it, so that it is not forgotten.',
});

export const resolvedWithoutReply = defineWarning({
  code: 'ticket.resolved_without_reply',
  severity: 'warning',
  title: 'Resolved without a reply',
  meaning: 'No agent has written a public comment, so the requester cannot see what was done.',
  fix: 'Add a public comment, or send a `note` with the command.',
  example: 'No agent has replied on ticket 42. Tell the requester what was done.',
});

export const commentOnClosed = defineWarning({
  code: 'ticket.comment_on_closed',
  severity: 'warning',
  title: 'Comment on a closed ticket',
  meaning: 'The ticket is closed, so nobody is likely to read the comment.',
  fix: 'Open a new ticket if something still needs doing.',
  example: 'Ticket 42 is closed. Open a new ticket if something still needs doing.',
});

export const bulkItemRejected = defineWarning({
  code: 'ticket.bulk_item_rejected',
  severity: 'warning',
  title: 'Item was rejected',
  meaning: 'One item of a bulk request is not valid, so no ticket was made from it.',
  fix: 'Correct the faults in `meta.errors`, and send that item again.',
  example: 'Item 3 is not valid, so no ticket was made from it.',
  meta: {
    index: { about: "The item's position in `items`, from 0.", example: 3, integer: true },
    errors: {
      about: 'Its first 20 faults, in the form of the `errors` of a problem.',
      example: [{ code: 'required', detail: 'Is required.', pointer: '#/items/3/title' }],
    },
  },
});

export const agentUnavailable = defineWarning({
  code: 'agent.unavailable',
  severity: 'warning',
  title: 'Agent is unavailable',
  meaning: 'The roster marks the assignee as unavailable.',
  fix: 'Assign an available agent if the ticket cannot wait.',
  example: 'Noor is marked as unavailable. Choose another agent if this cannot wait.',
});

export const ticketsUnassigned = defineWarning({
  code: 'agent.tickets_unassigned',
  severity: 'warning',
  title: 'Tickets lost their assignee',
  meaning: 'The agent who left the roster still had unresolved tickets.',
  fix: 'List tickets with `assignee=none`, and assign them.',
  example: 'Noor had 3 unresolved tickets. Assign them to someone else.',
  meta: { count: { about: 'How many tickets were unassigned.', example: 3, integer: true } },
});
