import { unreachable } from './unreachable-codes.ts';

/** One line for each code that an endpoint lists, and that was not seen on both stores. */
export function unproven(routes, seen, excused = unreachable) {
  const endpoints = new Set(
    routes.map(({ operation }) => operation).filter((operation) => operation?.useCase),
  );
  return [...endpoints].flatMap(({ id, errors, warnings }) =>
    [...errors, ...warnings].flatMap(({ code }) => {
      if (excused[`${id} ${code}`]) return [];
      const missing = ['memory', 'postgres'].filter((store) => !seen.has(`${id} ${code} ${store}`));
      return missing.length > 0 ? `${id}: ${code}, on ${missing.join(' and ')}` : [];
    }),
  );
}

/** Whose endpoints each of Vitest's projects answers for. */
const owners = {
  main: { label: 'your endpoints', ofTemplate: false },
  platform: { label: "the template's endpoints", ofTemplate: true },
};

const UNSEEN = 'These endpoints list a code that no test saw them give:';

async function judge({ label, ofTemplate }, modules) {
  // They load the whole service, which a run of a few files should not wait for.
  const { isReleased, routesWith } = await import('../../src/platform/catalogue.ts');
  const { isTemplates } = await import('./owners.ts');
  const tests = modules.flatMap(({ children }) => [...children.allTests()]);
  const seen = new Set(tests.flatMap((test) => Object.keys(test.meta().seenCodes ?? {})));
  const routes = routesWith().filter(({ operation }) => isTemplates(operation?.id) === ofTemplate);
  // The first release had no such check, and its services' tests must go on passing.
  const isExcused = (route) => isReleased(route) && !isTemplates(route.operation?.id);
  const warnings = unproven(routes.filter(isExcused), seen);
  const failures = unproven(
    routes.filter((route) => !isExcused(route)),
    seen,
  );
  if (warnings.length > 0) console.warn([`Warning: ${UNSEEN}`, ...warnings].join('\n  '));
  if (failures.length > 0) {
    console.error([UNSEEN, ...failures].join('\n  '));
    process.exitCode = 1;
  } else if (warnings.length === 0) {
    console.log(`Every code that ${label} list was seen on both stores.`);
  }
}

/** A reporter. It fails a whole run of a project, and leaves a run of a few files or tests alone. */
export default class UnprovenCodes {
  onInit(vitest) {
    this.vitest = vitest;
  }

  async onTestRunEnd(modules, _errors, reason) {
    const { projects, config } = this.vitest;
    if (reason !== 'passed' || config.testNamePattern) return;
    for (const project of projects.filter(({ name }) => name in owners)) {
      const own = modules.filter((one) => one.project === project);
      const ran = new Set(own.map(({ moduleId }) => moduleId));
      const { testFiles } = await project.globTestFiles();
      if (testFiles.every((file) => ran.has(file))) await judge(owners[project.name], own);
    }
  }
}
