export const codesOf = (response) => response.body?.warnings?.map(({ code }) => code) ?? [];

export const placesOf = (response) =>
  response.body.errors.map(({ pointer, parameter, header }) => pointer ?? parameter ?? header);

/** Server-sent events have no end, so a test gets the first one. */
async function bytesOf(response) {
  if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream'))
    return Buffer.from(await response.arrayBuffer());
  let bytes = Buffer.alloc(0);
  for await (const piece of response.body) {
    bytes = Buffer.concat([bytes, piece]);
    if (bytes.includes('\n\n')) return bytes.subarray(0, bytes.indexOf('\n\n') + 2);
  }
  return bytes;
}

/** Makes requests, and checks each response. A path with no leading slash is under /api/v1. */
export function callerAt(url, check, token) {
  async function send(method, path, body, headers = {}) {
    const target = new URL(path, `${url}/api/v1/`);
    const hasNoType = body === undefined || body instanceof FormData;
    const isRaw = hasNoType || typeof body === 'string' || body instanceof Uint8Array;
    const all = {
      authorization: token && `Bearer ${token}`,
      'content-type': hasNoType ? undefined : 'application/json',
      ...headers,
    };
    const response = await fetch(target, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: Object.entries(all).filter(([, value]) => value !== undefined),
    });
    const bytes = await bytesOf(response);
    const text = new TextDecoder().decode(bytes);
    const isJson =
      text &&
      !response.headers.has('content-disposition') &&
      /json/.test(response.headers.get('content-type'));
    const answer = {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      bytes,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
    check(method, target.pathname, answer);
    return answer;
  }

  return {
    token,
    send,
    get: (path, headers) => send('GET', path, undefined, headers),
    delete: (path, headers) => send('DELETE', path, undefined, headers),
    post: (...request) => send('POST', ...request),
    put: (...request) => send('PUT', ...request),
    patch: (...request) => send('PATCH', ...request),

    /** Every item of a list, page by page. */
    async all(path) {
      const items = [];
      for (let cursor = ''; cursor !== null;) {
        const { body } = await send(
          'GET',
          `${path}${path.includes('?') ? '&' : '?'}cursor=${cursor}`,
        );
        items.push(...body.items);
        cursor = body.nextCursor;
      }
      return items;
    },
  };
}
