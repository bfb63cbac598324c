import { existsSync } from 'node:fs';
import { SAMPLES } from '../references.ts';
import type { Spec } from '../spec.ts';
import { domainFile, TENANT_FILE } from './domain.ts';
import { dtoFile } from './dto.ts';
import { memoryFile } from './memory.ts';
import { portsFile } from './ports.ts';
import { postgresFile } from './postgres.ts';
import { routesFile } from './routes.ts';
import { samplesFile } from './samples.ts';
import { source, when } from './source.ts';
import { tablesFile } from './tables.ts';
import { apiTestFile, searchTestFile, useCaseTestFile } from './tests.ts';
import { useCaseFiles } from './use-cases.ts';

const TENANT_PATH = 'src/domain/tenancy/tenant.ts';

const featureFile = ({ scope }: Spec): string =>
  source(
    [
      ['../api/__things-path__/routes.ts', '__thing__Routes'],
      ['../domain/tenancy/tenant.ts', 'tenantOf'],
      ['../infrastructure/__things-path__/memory-__things-path__.ts', 'memory__Things__'],
      ['../infrastructure/__things-path__/postgres-__things-path__.ts', 'postgres__Things__'],
      ['../platform/feature.ts', 'feature'],
    ],
    `export const __things_export__ = feature({
      migrations: '__things-path__',
      postgres: (session) => ({ __things__: postgres__Things__(session) }),
      memory: (session) => ({ __things__: memory__Things__(session) }),
      routes: __thing__Routes,
      serializable: true,${when(scope === 'tenant', '\ntenantOf,')}
    });`,
  );

/** The text of each file by its path. Both still have the placeholders for the feature's name. */
export function templatesFor(spec: Spec): Record<string, string> {
  const application = Object.entries({ 'ports.ts': portsFile(spec), ...useCaseFiles(spec) });
  return {
    ...(spec.scope === 'tenant' && !existsSync(TENANT_PATH) && { [TENANT_PATH]: TENANT_FILE }),
    'src/domain/__things-path__/__thing-file__.ts': domainFile(spec),
    ...Object.fromEntries(
      application.map(([name, text]) => [`src/application/__things-path__/${name}`, text]),
    ),
    'src/infrastructure/__things-path__/tables.ts': tablesFile(spec),
    'src/infrastructure/__things-path__/postgres-__things-path__.ts': postgresFile(spec),
    'src/infrastructure/__things-path__/memory-__things-path__.ts': memoryFile(spec),
    'src/api/__things-path__/dto.ts': dtoFile(spec),
    'src/api/__things-path__/routes.ts': routesFile(spec),
    'src/features/__things-path__.ts': featureFile(spec),
    [SAMPLES]: samplesFile(spec),
    'test/api/__things-path__/__things-path__.test.ts': apiTestFile(spec),
    'test/api/__things-path__/races-and-leaks.test.ts': searchTestFile(spec),
    'test/application/__things-path__/use-cases.test.ts': useCaseTestFile(spec),
  };
}
