import { UPLOAD_MEMORY_BYTES } from '../../shared/limits.ts';
import type { UploadMemory } from '../../shared/services.ts';

/** Bytes count once they have arrived, so a caller who only announces them takes nobody's room. */
export function createUploadMemory(maxBytes = UPLOAD_MEMORY_BYTES): UploadMemory {
  const held = new Map<object, number>();
  let total = 0;

  function release(request: object): void {
    total -= held.get(request) ?? 0;
    held.delete(request);
  }

  function hold(request: object, bytes: number): boolean {
    release(request);
    // One that is alone may be as large as its endpoint allows.
    if (total > 0 && total + bytes > maxBytes) return false;
    held.set(request, bytes);
    total += bytes;
    return true;
  }
  return { hold, release };
}
