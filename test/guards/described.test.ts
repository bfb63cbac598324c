import { expect, test } from 'vitest';
import snapshot from '../../docs/api/openapi.v1.json';

const operations = Object.values(snapshot.paths).flatMap(Object.values);

test('every operation is described, with examples and shared problem responses', () => {
  for (const {
    operationId: id,
    summary,
    description,
    tags,
    requestBody,
    responses,
  } of operations) {
    expect.soft([summary, description, tags[0]].every(Boolean), `${id} is described`).toBe(true);
    for (const [status, response] of Object.entries(responses))
      expect.soft('$ref' in response, `${id} ${status}`).toBe(status >= 400);
    for (const { content = {} } of [requestBody ?? {}, ...Object.values(responses)]) {
      for (const media of Object.values(content))
        expect.soft(media.example, `${id} has an example`).toBeDefined();
    }
  }
});
