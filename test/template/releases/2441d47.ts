/** What its desk, its generator and its docs offered. */
const offered = {
  'src/api/desk/routes.ts': 'deskRoutes',
  'src/api/platform/routes.ts': 'platformRoutes',
  'src/api/shared/content.ts': 'Html PAGE_POLICY content file page',
  'src/api/shared/deadline.ts': 'beforeDeadline',
  'src/api/shared/endpoint.ts': 'View endpoint',
  'src/api/shared/errors.ts':
    'headersTooLarge malformed methodNotAllowed routeNotFound tooLarge tooSlow unavailable unexpected unsupportedMediaType',
  'src/api/shared/exchange.ts': 'Exchange',
  'src/api/shared/fields.ts':
    'across attempt checked commaSeparated count flag id instant listOf oneOf text',
  'src/api/shared/identity.ts': 'apiRoot apiVersion identity',
  'src/api/shared/mapper.ts': 'JsonSuccess Success',
  'src/api/shared/paging.ts': 'paged pagingFields',
  'src/api/shared/route.ts': 'Call Deprecation Operation Route',
  'src/api/shared/router.ts': 'Env Middleware',
  'src/api/shared/services.ts': 'Services Site',
  'src/app.ts': 'startApp',
  'src/application/desk/seed-desk.ts': 'seedDesk',
  'src/application/shared/page.ts':
    'Page PageRequest Paging defaultLimit maxLimit requestPage toPage',
  'src/application/shared/platform.ts': 'PlatformRepositories',
  'src/application/shared/seed.ts': 'Seed demoAdmin',
  'src/application/shared/store.ts': 'Store',
  'src/application/shared/thrown.ts': 'AdapterError Unavailable',
  'src/application/shared/use-case.ts': 'Context PublishedEvent UseCase useCase',
  'src/client/index.ts':
    'Answer AnyAnswer AnyCall Client ClientOptions Data Input Issue OperationId Problem Schemas Success Warning createClient fieldErrors issuesOf pages',
  'src/client/react.ts': 'ClientProvider useClient useIssues',
  'src/domain/shared/actor.ts':
    'Actor Person UserId hasRole nameLength parseUserId requireRole toPerson userIdLength',
  'src/domain/shared/declaration.ts':
    'Category ErrorDeclaration Failure Occurrence Severity Warning WarningDeclaration defineError defineWarning',
  'src/domain/shared/errors.ts': 'Forbidden forbidden invalid invalidInput versionMismatch',
  'src/domain/shared/fault.ts': 'Fault FieldPath Flaw Place toPointer',
  'src/domain/shared/id.ts': 'Checked parseId',
  'src/domain/shared/instant.ts': 'parseInstant',
  'src/domain/shared/outcome.ts': 'Outcome fail succeed unwrap warningsOf',
  'src/domain/shared/text.ts': 'Length fold makeStorable parseText',
  'src/domain/shared/version.ts': 'ExpectedVersions checkVersion',
  'src/domain/shared/warnings.ts': 'limitCapped noChange',
  'src/infrastructure/desk/repositories.ts': 'memoryDesk postgresDesk',
  'src/infrastructure/memory/paging.ts': 'pageOf',
  'src/infrastructure/memory/store.ts': 'MemorySession',
  'src/infrastructure/memory/table.ts': 'Table',
  'src/infrastructure/platform/repositories.ts': 'memoryPlatform postgresPlatform',
  'src/infrastructure/postgres/columns.ts': 'instant plainText',
  'src/infrastructure/postgres/errors.ts': 'unlessViolated',
  'src/infrastructure/postgres/migrate.ts': 'migrate',
  'src/infrastructure/postgres/prepared.ts': 'RawStatement param paramsFor prepared raw',
  'src/infrastructure/postgres/session.ts': 'PostgresSession Query',
  'src/infrastructure/settings/settings.ts': 'Settings readSettings',
  'src/infrastructure/telemetry/request-context.ts': 'addServiceWarning',
  'test/support/boot.ts': 'boot',
  'test/support/caller.ts': 'callerAt codesOf placesOf',
  'test/support/database.ts': 'createDatabase createMigratedDatabase',
  'test/support/matrix.ts': 'onBothStores openStorage times',
  'test/support/receiver.ts': 'WEBHOOK_SECRET accept refuse startReceiver webhookEnv',
  'test/support/scratch.ts': 'scratchFolder',
};

/** What the comparison reports, by the reason why it stands. */
const excused = {
  '6607ac4 changed it, and the later release wins. The upgrade notes say what to do.': [
    'Context.enqueue is newly required',
    'Failure.thirdParty.code gives less',
    'Failure.thirdParty.message gives less',
    'Warning.thirdParty.code gives less',
    'Warning.thirdParty.message gives less',
  ],
  'Since 6607ac4, a code that declares no `meta` takes none.':
    `headersTooLarge invalidInput malformed
    methodNotAllowed noChange routeNotFound tooLarge tooSlow unavailable unexpected unsupportedMediaType`
      .split(/\s+/)
      .map((code) => `${code}(1).meta takes less`),
  'Only the platform used it, and 6607ac4 changed it.': [
    'Call.routes gives less',
    'Exchange.report.caller is gone',
    'Services.status.current() gives less',
    'Services.status.current().failing is gone',
    'Services.status.current().notices is gone',
    'startApp() gives less',
  ],
  '6607ac4 rewrote this generic type, and the compiler cannot relate the two. Its form there is judged.':
    [
      'Occurrence gives less',
      'client.Data gives less',
      'client.Data takes less',
      'client.Input gives less',
      'client.Input takes less',
      'client.Warning gives less',
      'client.Warning takes less',
      'defineError gives less',
      'defineWarning gives less',
      'useCase gives less',
    ],
};

export const release = { offered, excused };
