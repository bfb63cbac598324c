export class HttpError extends Error {
  readonly status: 400 | 401 | 403 | 404 | 409 | 412 | 422;
  readonly code: string;

  constructor(status: HttpError['status'], code: string, detail: string) {
    super(detail);
    this.status = status;
    this.code = code;
  }
}

export function problem({ status, code, message }: HttpError, instance: string): string {
  const dateTime = new Date().toISOString();
  return JSON.stringify({
    type: `http://localhost/problems/${code}`,
    title: code,
    status,
    detail: message,
    instance,
    code,
    dateTime,
  });
}
