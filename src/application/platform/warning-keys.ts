import type { Warning } from '../../domain/shared/declaration.ts';
import type { Run } from './run.ts';

const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

/** A warning's key is the same whenever the same request meets the same fact. */
export function withKeys(
  warnings: readonly Warning[],
  { runtime, warningLog: { newIds } }: Pick<Run, 'runtime' | 'warningLog'>,
): Warning[] {
  return warnings.map((warning) => {
    if (warning.key) return warning;
    const { code, field, fact, meta, related, detail } = warning;
    const about = fact ?? (meta || related ? [meta, related] : detail);
    const stable = JSON.stringify([code, field, about]).replace(UUID, (id) =>
      newIds.includes(id) ? `new id ${newIds.indexOf(id)}` : id,
    );
    return { ...warning, key: runtime.digest(stable) };
  });
}
