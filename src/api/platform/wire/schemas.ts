import { z } from '@hono/zod-openapi';
import { faultCodes } from '../../../domain/shared/fault.ts';

const pointer = z
  .string()
  .optional()
  .describe('The body field, as a JSON Pointer in fragment form.');
const parameter = z.string().optional().describe('The path or query parameter.');

const vocabulary = {
  type: z.url().describe('Opens the page that explains this code.'),
  title: z.string().describe('The same for every occurrence of the code.'),
  detail: z.string().describe('What happened this time, and what to do next.'),
  code: z.string().describe('What programs branch on. A later release may add codes.'),
  dateTime: z.iso.datetime(),
  links: z
    .object({
      documentation: z.url(),
      portal: z.url(),
      api: z.url().describe('A related resource.'),
    })
    .partial()
    .meta({ id: 'Links' })
    .optional(),
  thirdParty: z
    .object({ provider: z.string(), code: z.string().optional(), message: z.string().optional() })
    .meta({
      id: 'ThirdParty',
      description: 'Which other system had a part in it, and its answer if it gave one.',
    })
    .optional(),
  active: z
    .boolean()
    .optional()
    .describe('Whether the condition holds now, where that is tracked.'),
};

const fieldError = z
  .object({
    code: z.enum(faultCodes),
    detail: z.string(),
    pointer,
    parameter,
    header: z.string().optional(),
  })
  .meta({ id: 'FieldError', description: 'One invalid input.' });

export const warningSchema = z
  .object({
    ...vocabulary,
    severity: z.enum(['warning', 'info']),
    key: z
      .string()
      .optional()
      .describe(
        'On a warning that the request caused. Send it in `Acknowledge-Warnings` to save anyway.',
      ),
    enforcedFrom: z.iso
      .datetime()
      .optional()
      .describe('From this time on, the warning refuses the write.'),
    pointer,
    parameter,
  })
  .meta({ id: 'Warning', description: 'What all warnings have in common.' });

export const problemSchema = z
  .object({
    ...vocabulary,
    status: z.int(),
    instance: z.string().describe("The request's path."),
    errorType: z.string().describe('The kind of failure, for callers who do not know the code.'),
    severity: z.literal('error'),
    traceId: z.string(),
    correlationId: z.string().describe('The reference to quote when asking for help.'),
    pointer,
    parameter,
    errors: z.array(fieldError).optional(),
  })
  .meta({ id: 'Problem', description: 'What all problems have in common (RFC 9457).' });

export type WireWarning = z.output<typeof warningSchema> & { meta?: object };
export type WireProblem = z.output<typeof problemSchema> & {
  meta?: object;
  warnings?: WireWarning[];
};
