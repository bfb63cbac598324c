import { z } from '@hono/zod-openapi';
import { endpoint } from '../../src/api/shared/endpoint.ts';
import { count, text } from '../../src/api/shared/fields.ts';
import { useCase } from '../../src/application/shared/use-case.ts';
import { noChange } from '../../src/domain/shared/warnings.ts';
import { keepMemo } from './memos.ts';

// One endpoint for each kind of body and answer that is no JSON.

export const stream = { made: 0, ended: 0 };

async function* lines({ total, failAt }) {
  try {
    for (let line = 1; line <= total; line++) {
      if (line === failAt) throw new Error('The store is gone');
      stream.made++;
      yield `${String(line).padStart(999)}\n`;
    }
  } finally {
    stream.ended++;
  }
}

const keep = useCase(async function* (file, context) {
  await keepMemo(file.name, context);
  return file;
});

const common = {
  tag: { name: 'Files', description: 'For tests.' },
  summary: 'A file',
  description: 'A file.',
  errors: [],
  warnings: [],
};

const described = {
  schema: z.object({ name: z.string(), mediaType: z.string(), hex: z.string() }),
  present: ({ name, mediaType, bytes }) => ({
    name,
    mediaType,
    hex: Buffer.from(bytes.subarray(0, 8)).toString('hex'),
  }),
};

export const fileRoutes = [
  endpoint({
    ...common,
    id: 'uploadFile',
    method: 'post',
    path: '/files',
    upload: { maxBytes: 2 * 1024 * 1024 },
    body: z.object({ rename: text({ min: 1, max: 5 }).optional() }),
    input: ({ file, body }) => ({ ...file, name: body.rename ?? file.name }),
    useCase: keep,
    response: described,
  }),
  endpoint({
    ...common,
    id: 'receiveImage',
    method: 'post',
    path: '/images',
    access: 'public',
    headers: z.object({ 'X-Name': text({ min: 1, max: 20 }) }),
    rawBody: { mediaType: 'image/*', maxBytes: 16 },
    input: ({ rawBody, headers }) => ({
      name: headers['X-Name'],
      mediaType: 'image',
      bytes: rawBody,
    }),
    useCase: keep,
    response: described,
  }),
  endpoint({
    ...common,
    id: 'echoFile',
    method: 'post',
    path: '/file-echoes',
    upload: { maxBytes: 100 },
    input: ({ file }) => file,
    useCase: keep,
    response: { download: ({ name, mediaType, bytes }) => ({ name, mediaType, content: bytes }) },
  }),
  endpoint({
    ...common,
    id: 'streamLines',
    method: 'get',
    path: '/lines',
    query: z.object({ total: count, failAt: count.optional() }),
    input: ({ query }) => query,
    useCase: useCase(async function* (query) {
      if (query.total === 1) yield noChange({ detail: 'Only one' });
      return lines(query);
    }),
    warnings: [noChange],
    response: {
      mediaType: 'text/csv; charset=utf-8',
      download: (content) => ({ name: 'lines 1/2.csv', content }),
    },
  }),
];

export function formWith(bytes, name = 'a.bin', type = '', fields = {}) {
  const form = new FormData();
  form.append('file', new File([bytes], name, { type }));
  for (const [field, value] of Object.entries(fields)) form.append(field, value);
  return form;
}
