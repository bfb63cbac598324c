import type { HonoRequest } from 'hono/request';
import type { Handling } from '../../../application/platform/refusal.ts';
import type { Fault } from '../../../domain/shared/fault.ts';
import type { Operation } from '../../shared/route.ts';
import { readPreconditions, type Preconditions } from './preconditions.ts';

export interface WriteOptions extends Handling {
  readonly dryRun: boolean;
  readonly key: string | undefined;
  readonly preconditions: Preconditions;
}

/** Of a preference that is repeated, the first counts (RFC 7240). A comma in quotes starts none. */
export function isStrict(prefer = ''): boolean {
  const plain = prefer.replace(/"(?:[^"\\]|\\.)*("?)/g, (quoted, closed) =>
    closed ? quoted.replaceAll(',', '') : quoted,
  );
  return /(?:^|,)\s*handling\s*=\s*"?(\w+)/i.exec(plain)?.[1]?.toLowerCase() === 'strict';
}

/** Null when the header is malformed. An item may be in quotes, as in a structured field. */
function parseAcknowledged(header: string): string[] | null {
  const items = header.split(',').map((item) =>
    item
      .trim()
      .replace(/^"(.*)"$/, '$1')
      .toLowerCase(),
  );
  return items.every((item) => /^[\w.-]*$/.test(item)) ? items.filter(Boolean) : null;
}

/** Null when the header is malformed. */
function parseKey(header: string): string | null {
  const quoted = /^"((?:[ !#-[\]-~]|\\["\\])*)"$/.exec(header)?.[1]?.replace(/\\(.)/g, '$1');
  const key = quoted ?? (/^[!#-~]+$/.test(header) ? header : '');
  return key.length >= 1 && key.length <= 255 ? key : null;
}

/**
 * A malformed option is a fault, as the caller relies on it to prevent a write. Only an unknown
 * preference is ignored, which RFC 7240 demands: `Preference-Applied` tells the caller.
 */
export function readWriteOptions(
  request: HonoRequest,
  operation: Pick<Operation, 'headers'>,
  dryRunValue: string | string[] | undefined,
): { options: WriteOptions; faults: Fault[] } {
  const keyHeader = request.header('idempotency-key');
  const key = keyHeader === undefined ? undefined : parseKey(keyHeader);
  const seen = request.header('acknowledge-warnings');
  const acknowledged = parseAcknowledged(seen ?? '');
  const dryRun = String(dryRunValue ?? false)
    .trim()
    .toLowerCase();

  const { preconditions, faults } = readPreconditions(request, operation);
  const refuse = (source: Fault['source'], name: string, detail: string): void => {
    faults.push({ code: 'bad_format', detail, field: [name], source });
  };
  if (dryRun !== 'true' && dryRun !== 'false')
    refuse('parameter', 'dryRun', 'Must be true or false.');
  if (key === null)
    refuse(
      'header',
      'Idempotency-Key',
      'Must be 1 to 255 visible ASCII characters, bare or in quotes.',
    );
  if (acknowledged === null)
    refuse(
      'header',
      'Acknowledge-Warnings',
      'Must be keys or codes of warnings, with commas between.',
    );

  // To acknowledge some warnings is to refuse the others.
  const strict = seen !== undefined || isStrict(request.header('prefer'));
  return {
    options: {
      strict,
      acknowledged: acknowledged ?? [],
      dryRun: dryRun === 'true',
      key: key ?? undefined,
      preconditions,
    },
    faults,
  };
}
