import { randomInt, randomUUID } from 'node:crypto';
import { parse, v7 } from 'uuid';

let [msecs, seq] = [0, 0];

/**
 * A UUID that sorts after every one that this process has made. By itself `v7` asks the system for
 * random bytes each time, which costs more than the rest. Node's own functions fetch them in bulk.
 */
export function newId(): string {
  const now = Date.now();
  [msecs, seq] = now > msecs ? [now, randomInt(2 ** 30)] : [msecs, seq + 1];
  return v7({ msecs, seq, random: parse(randomUUID()) });
}
