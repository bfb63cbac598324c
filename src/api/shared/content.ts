import { hash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { HtmlEscapedString } from 'hono/utils/html';
import { getMimeType } from 'hono/utils/mime';
import { succeed, type Outcome } from '../../domain/shared/outcome.ts';
import type { Content, Success } from './route.ts';

/** What Hono's `html` template gives. It escapes every value that is put into it. */
export type Html = HtmlEscapedString | Promise<HtmlEscapedString>;

/** Nothing inline and nothing from elsewhere, so markup that slipped through could not run. */
export const PAGE_POLICY =
  "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

export function content(body: string, contentType: string): Outcome<Success> {
  return succeed({ content: body, headers: { 'content-type': contentType } });
}

export async function page(markup: Html | string, policy = PAGE_POLICY): Promise<Outcome<Success>> {
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy };
  return succeed({ content: String(await markup), headers });
}

/** Content that is the same for every caller. Keep it, so that it is compressed only once. */
export async function toAsset(
  content: string | Uint8Array,
  contentType: string,
  cacheControl: string,
): Promise<Content> {
  const gzipped = await promisify(gzip)(content);
  // Weak, since it names the compressed form too.
  const etag = `W/"${hash('sha256', content, 'base64url').slice(0, 22)}"`;
  const headers = { 'content-type': contentType, 'cache-control': cacheControl, etag };
  return { content, headers, gzipped };
}

const files = new Map<string, { stamp: string; asset: Content }>();

/** It is compressed once, and kept in memory until it changes. `path` must never come from a request. */
export async function file(path: string, cacheControl = 'max-age=3600'): Promise<Outcome<Success>> {
  const { mtimeMs, size } = await stat(path);
  const stamp = [mtimeMs, size, cacheControl].join();
  const kept = files.get(path);
  if (kept?.stamp === stamp) return succeed(kept.asset);
  const contentType = getMimeType(extname(path)) ?? 'application/octet-stream';
  const asset = await toAsset(await readFile(path), contentType, cacheControl);
  files.set(path, { stamp, asset });
  return succeed(asset);
}
