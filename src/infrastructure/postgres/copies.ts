import { sql, type SQL } from 'drizzle-orm';
import type { Spellings } from '../../application/shared/copies.ts';

export const mentions = (json: SQL, [plain, nested]: Spellings): SQL =>
  sql`(strpos((${json})::text, ${plain}) > 0 or strpos((${json})::text, ${nested}) > 0)`;
