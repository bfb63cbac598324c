/** A value as JSON spells it, and as JSON does inside a text of JSON, such as a webhook's body. */
export type Spellings = readonly [plain: string, nested: string];

/** A repository that holds copies of other data, as JSON. */
export interface KeepsCopies {
  /** Erases each record whose JSON has either spelling, and says how many. */
  eraseCopies(spellings: Spellings): Promise<number>;
}

export const mentions = (json: string, spellings: Spellings): boolean =>
  spellings.some((spelling) => json.includes(spelling));

/**
 * Erases the kept answers, jobs and failures in which some text is exactly `value`, such as a
 * person's id, and says how many. It is for a write's `store`, and looks at every such record.
 */
export async function eraseCopies(store: object, value: string): Promise<number> {
  if (value === '') throw new Error('eraseCopies needs a value that names someone, such as an id');
  const plain = JSON.stringify(value);
  const spellings = [plain, JSON.stringify(plain).slice(1, -1)] as const;
  let erased = 0;
  for (const repository of Object.values(store) as (Partial<KeepsCopies> | undefined)[])
    erased += (await repository?.eraseCopies?.(spellings)) ?? 0;
  return erased;
}
