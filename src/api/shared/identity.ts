/** How the service names itself in its documents, pages and traces. */
export const identity = { name: 'caveat', title: 'Caveat' };

export const apiVersion = 'v1';
export const apiRoot = `/api/${apiVersion}`;
