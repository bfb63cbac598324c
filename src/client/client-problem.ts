import type { AnyProblem, ClientProblem } from './types.ts';

const wording: Record<ClientProblem['code'], { title: string; detail: string }> = {
  'client.network': {
    title: 'The service cannot be reached',
    detail: 'Check the connection. If this was a change, check whether it was made.',
  },
  'client.timeout': {
    title: 'The service did not answer in time',
    detail: 'Try again. If this was a change, first check whether it was made.',
  },
  'client.aborted': {
    title: 'The call was cancelled',
    detail: 'If this was a change, check whether it was made.',
  },
  'client.not_sent': {
    title: 'The request was not sent',
    detail: 'No token could be had, or the input cannot be put in a request.',
  },
  'client.unexpected_response': {
    title: 'The answer is not from the service',
    detail: 'A proxy or a gateway may have answered in its place. Try again later.',
  },
};

export function clientProblem(
  code: ClientProblem['code'],
  correlationId: string,
  more: Pick<ClientProblem, 'status' | 'cause'>,
): AnyProblem {
  const dateTime = new Date().toISOString();
  return {
    code,
    ...wording[code],
    severity: 'error',
    dateTime,
    correlationId,
    warnings: [],
    ...more,
  };
}
