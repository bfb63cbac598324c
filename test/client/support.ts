import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { createClient } from '../../src/client/index.ts';
import { boot } from '../support/boot.ts';
import { listen } from '../support/servers.ts';

// notices:start
export const aNotice = { kind: 'maintenance', detail: 'Moving.', startsAt: '2099-01-01T00:00:00Z' };
// notices:end

/** The real service, and an admin's client that keeps what `onIssue` is given. */
export async function bootClient(options = {}) {
  const api = await boot('memory');
  const reports = [];
  const onIssue = (issues, correlationId) => reports.push({ issues, correlationId });
  const client = createClient({ baseUrl: api.url, token: api.admin.token, onIssue, ...options });
  return { api, client, reports };
}

export const reply = (status, body, headers) => (response) =>
  response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));

export const refuse = (status, code, headers) =>
  reply(status, { code, title: 'No', detail: 'Not now.', severity: 'error' }, headers);

/** A server that gives these replies in turn, and then repeats the last. */
export async function mockClient(replies, options = {}) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push({ url, headers });
    (replies[requests.length - 1] ?? replies.at(-1))(response);
  });
  const baseUrl = `http://127.0.0.1:${await listen(server)}`;
  onTestFinished(() => server.close().closeAllConnections());
  return { baseUrl, requests, client: createClient({ baseUrl, ...options }) };
}
