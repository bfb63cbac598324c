import { makeStorable } from '../../../domain/shared/text.ts';

const NAME_LENGTH = 255;
/** Such as `.pdf` or `.tar.gz`. */
const ENDING = /(\.\w{1,16}){1,2}$/;

/**
 * Some clients send the whole path. Control characters have no place in a name, and those that turn
 * the direction of text can make `exe` read as part of the name. A long name is cut before its
 * ending, by which a system picks the program that opens it.
 */
export function safeFileName(sent: string): string {
  const name = sent
    .replace(/^.*[/\\]/s, '')
    .replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '')
    .trim();
  const ending = ENDING.exec(name)?.[0] ?? '';
  const stem = name.slice(0, name.length - ending.length);
  const kept = makeStorable(stem, NAME_LENGTH - ending.length) + ending;
  return /^\.*$/.test(kept) ? 'file' : kept;
}

const MEDIA_TYPE = /^[\w.+-]{1,127}\/[\w.+-]{1,127}(; ?charset=[\w-]{1,40}(?=;|$))?(?=;|$)/i;

/** Keeps the type and a charset that follows it. What is no media type counts as unknown bytes. */
export const safeMediaType = (sent = ''): string =>
  MEDIA_TYPE.exec(sent.trim())?.[0].toLowerCase() ?? 'application/octet-stream';
