import { defineError } from '../shared/index.ts';
import { statuses } from './ticket.ts';

export const ticketNotFound = defineError({
  code: 'ticket.not_found',
  category: 'not_found',
  title: 'Ticket not found',
  meaning: 'No ticket has this id, or it belongs to someone else and the caller is no agent.',
  fix: 'Check the id, or list the tickets that you can see.',
  example: 'No ticket that you can see has this id. Check it against the list of tickets.',
});

export const ticketClosed = defineError({
  code: 'ticket.closed',
  category: 'conflict',
  title: 'Ticket is closed',
  meaning: 'A closed ticket is a record: it cannot be edited or assigned, and takes no files.',
  fix: 'Open a new ticket.',
  example: 'Ticket 42 is closed, so it cannot be changed. Open a new ticket.',
});

export const invalidTransition = defineError({
  code: 'ticket.invalid_transition',
  category: 'conflict',
  title: 'Ticket cannot make this move',
  meaning: 'The command does not apply to a ticket in this status.',
  fix: "Use a command from `meta.allowed`. A ticket's `actions` list those open to you.",
  example: 'Ticket 42 is open, so it cannot be closed. Use start, wait, resolve or dismiss.',
  meta: {
    from: { about: 'The status that the ticket is in.', example: 'open', oneOf: statuses },
    allowed: {
      about: 'The commands that apply in that status.',
      example: ['start', 'wait', 'resolve', 'dismiss'],
    },
  },
});

export const commentNotFound = defineError({
  code: 'ticket.comment_not_found',
  category: 'not_found',
  title: 'Comment not found',
  meaning: 'The ticket has no comment with this id that the caller may see.',
  fix: "Check the id, or list the ticket's comments.",
  example: 'This ticket has no comment with this id. Check it against the list of comments.',
});

export const attachmentNotFound = defineError({
  code: 'ticket.attachment_not_found',
  category: 'not_found',
  title: 'Attachment not found',
  meaning: 'The ticket has no file with this id.',
  fix: "Check the id, or list the ticket's attachments.",
  example: 'This ticket has no file with this id. Check it against the list of attachments.',
});

export const agentNotFound = defineError({
  code: 'agent.not_found',
  category: 'not_found',
  title: 'Agent not found',
  meaning: 'Nobody on the roster has this id.',
  fix: "Check the id: it is the `sub` of the agent's token, and letter case matters.",
  example: 'Nobody on the roster has this id. Check it against the list of agents.',
});

export const mailDelayed = defineError({
  code: 'mail.delayed',
  category: 'unavailable',
  title: 'Mail could not be sent yet',
  meaning: 'The mail server is down, asks to wait, or does not accept the sender.',
  fix: 'The job tries again by itself. If it lasts, check SMTP_URL and MAIL_FROM.',
  example: 'The mail server did not take the mail: 451 Try again later',
});

export const mailRefused = defineError({
  code: 'mail.refused',
  category: 'unprocessable',
  title: 'Mail was refused',
  meaning: 'The mail server refuses the recipient or the message for good.',
  fix: "Read the server's answer, and reach the requester in another way.",
  example: 'The mail server did not take the mail: 550 No such user',
});
