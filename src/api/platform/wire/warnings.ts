import { defineWarning } from '../../../domain/shared/declaration.ts';

export const unknownField = defineWarning({
  code: 'request.unknown_field',
  severity: 'warning',
  title: 'Unknown input was ignored',
  meaning: 'A body field, or a query parameter of a read, is not one that the operation knows.',
  fix: 'Check its spelling against `meta.nearest`, or leave it out.',
  example: '"priorty" is not known, and was ignored. The nearest known name is "priority".',
  meta: {
    nearest: {
      about: 'The known name that is most like it, or null.',
      example: 'priority',
      nullable: true,
    },
  },
});

export const warningsOmitted = defineWarning({
  code: 'request.warnings_omitted',
  severity: 'info',
  title: 'More warnings were left out',
  meaning: 'The request caused more than 100 warnings. This one stands in the last place.',
  fix: 'Deal with the warnings that are listed, or send less in one request.',
  example: 'A response holds at most 100 warnings. More were left out.',
});

export const apiDeprecated = defineWarning({
  code: 'api.deprecated',
  severity: 'warning',
  title: 'Operation is deprecated',
  meaning: 'The operation still works, but has a successor. `Sunset`, if sent, says when it ends.',
  fix: 'Move to the successor that `detail` names. /api/versions lists all deprecations.',
  example: 'PUT /api/v1/things/{id} is deprecated. Use PATCH instead.',
  meta: {
    since: { about: 'When it was deprecated.', example: '2026-12-01T00:00:00.000Z' },
    sunset: {
      about: 'When it may stop working, or null.',
      example: '2027-12-01T00:00:00.000Z',
      nullable: true,
    },
  },
});
