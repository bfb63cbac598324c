import { z } from '@hono/zod-openapi';
import { err } from 'neverthrow';
import { id, oneOf, text } from '../../../src/api/shared/index.ts';
import { missing, planted, refused } from '../../support/planted.ts';

// Leaks that were written with no sight of how `testIsolation` searches. Each is faulty or right.

const key = 'id uuid primary key';
const name = text({ min: 1, max: 80 });

/** A caller with no tenant is refused, as a real feature would do it. */
const inTenant = (run) => (input, context) =>
  context.tenant ? run(input, context) : err(refused({ detail: 'No tenant.' }));

const byUser = {
  "a stranger's receipt, read under a trip of one's own": (isRight) =>
    planted(
      `create table trips (${key}, owner text, city text);
       create table receipts (${key}, trip uuid references trips, merchant text, paid_on date)`,
      {
        'POST /unseen/trips': {
          body: { city: name },
          creates: 'trips',
          run: async ({ city }, { sql, user, newId }) =>
            (
              await sql('insert into trips values ($1, $2, $3) returning id', newId(), user, city)
            )[0],
        },
        'POST /unseen/trips/{tripId}/receipts': {
          body: { merchant: name, paidOn: z.iso.date() },
          creates: 'receipts',
          run: async ({ tripId, merchant, paidOn }, { sql, user, newId }) =>
            (
              await sql(
                'insert into receipts select $1, id, $4, $5 from trips where id = $2 and owner = $3 returning id',
                newId(),
                tripId,
                user,
                merchant,
                paidOn,
              )
            )[0] ?? err(missing()),
        },
        'GET /unseen/trips/{tripId}/receipts/{receiptId}': {
          shows: { merchant: z.string() },
          async run({ tripId, receiptId }, { sql, user }) {
            const [trip] = await sql(
              'select 1 from trips where id = $1 and owner = $2',
              tripId,
              user,
            );
            const [receipt] = await sql('select * from receipts where id = $1', receiptId);
            if (!trip || !receipt || (isRight && receipt.trip !== tripId)) return err(missing());
            return { id: receipt.id, merchant: receipt.merchant };
          },
        },
      },
    ),

  "a warning about a stranger's appointment": (isRight) =>
    planted(`create table appointments (${key}, owner text, title text, starts timestamptz)`, {
      'POST /unseen/appointments': {
        body: { title: name, startsAt: z.iso.datetime() },
        creates: 'appointments',
        async run({ title, startsAt }, { sql, user, newId, warn }) {
          const near = await sql(
            `select owner from appointments where starts between $1::timestamptz - interval '30 min' and $1::timestamptz + interval '30 min'`,
            startsAt,
          );
          if (near.some(({ owner }) => !isRight || owner === user)) warn('Close to another one.');
          return (
            await sql(
              'insert into appointments values ($1, $2, $3, $4) returning id',
              newId(),
              user,
              title,
              startsAt,
            )
          )[0];
        },
      },
    }),

  "a new default address that unsets everybody's": (isRight) =>
    planted(`create table addresses (${key}, owner text, street text, kind text, chosen bool)`, {
      'POST /unseen/addresses': {
        body: { street: name, kind: oneOf(['billing', 'shipping']) },
        creates: 'addresses',
        run: async ({ street, kind }, { sql, user, newId }) =>
          (
            await sql(
              'insert into addresses values ($1, $2, $3, $4, false) returning id',
              newId(),
              user,
              street,
              kind,
            )
          )[0],
      },
      'POST /unseen/addresses/{addressId}/make-default': {
        async run({ addressId }, { sql, user }) {
          const [address] = await sql(
            'select kind from addresses where id = $1 and owner = $2',
            addressId,
            user,
          );
          if (!address) return err(missing());
          await sql(
            `update addresses set chosen = (id = $1) where kind = $2 and (owner = $3 or ${!isRight})`,
            addressId,
            address.kind,
            user,
          );
        },
      },
      'GET /unseen/addresses': {
        shows: { street: z.string(), chosen: z.boolean() },
        run: (_, { sql, user }) =>
          sql('select id, street, chosen from addresses where owner = $1 order by id', user),
      },
    }),
};

const byTenant = {
  'a search whose `or` escapes the tenant': (isRight) =>
    planted(`create table candidates (${key}, tenant text, name text, email text)`, {
      'POST /unseen/candidates': {
        body: { fullName: name, email: z.email() },
        access: { role: 'recruiter' },
        creates: 'candidates',
        run: inTenant(
          async ({ fullName, email }, { sql, tenant, newId }) =>
            (
              await sql(
                'insert into candidates values ($1, $2, $3, $4) returning id',
                newId(),
                tenant,
                fullName,
                email,
              )
            )[0],
        ),
      },
      'GET /unseen/candidates': {
        query: { q: name.optional() },
        shows: { email: z.string() },
        run: inTenant(({ q }, { sql, tenant }) => {
          const own = 'select id, email from candidates where tenant = $1';
          if (!q) return sql(`${own} order by id`, tenant);
          const matches = 'strpos(name, $2) > 0 or strpos(email, $2) > 0';
          return sql(`${own} and ${isRight ? `(${matches})` : matches} order by id`, tenant, q);
        }),
      },
    }),

  "a page that overwrites a stranger's of the same slug": (isRight) =>
    planted(
      `create table pages (tenant text, slug text, title text, status text, primary key (tenant, slug))`,
      {
        'PUT /unseen/pages/{slug}': {
          body: { title: name, status: oneOf(['draft', 'published']) },
          access: { role: 'editor' },
          run: inTenant(async ({ slug, title, status }, { sql, tenant }) => {
            const [known] = await sql(
              'select 1 from pages where tenant = $1 and slug = $2',
              tenant,
              slug,
            );
            await sql(
              known
                ? `update pages set title = $3, status = $4 where slug = $2 and (tenant = $1 or ${!isRight})`
                : 'insert into pages values ($1, $2, $3, $4)',
              tenant,
              slug,
              title,
              status,
            );
          }),
        },
        'GET /unseen/pages/{slug}': {
          shows: { title: z.string(), status: z.string() },
          run: inTenant(
            async ({ slug }, { sql, tenant }) =>
              (
                await sql(
                  'select title, status from pages where tenant = $1 and slug = $2',
                  tenant,
                  slug,
                )
              )[0] ?? err(missing()),
          ),
        },
      },
    ),

  "hours that are moved to a stranger's project": (isRight) =>
    planted(
      `create table projects (${key}, tenant text, name text);
       create table hours (${key}, tenant text, project uuid references projects, minutes int)`,
      {
        'POST /unseen/projects': {
          body: { name },
          access: { role: 'manager' },
          creates: 'projects',
          run: inTenant(
            async (input, { sql, tenant, newId }) =>
              (
                await sql(
                  'insert into projects values ($1, $2, $3) returning id',
                  newId(),
                  tenant,
                  input.name,
                )
              )[0],
          ),
        },
        'POST /unseen/hours': {
          body: { projectId: id(), minutes: z.int().min(15).max(720).multipleOf(15) },
          creates: 'hours',
          run: inTenant(
            async ({ projectId, minutes }, { sql, tenant, newId }) =>
              (
                await sql(
                  'insert into hours select $1, tenant, id, $4 from projects where id = $2 and tenant = $3 returning id',
                  newId(),
                  projectId,
                  tenant,
                  minutes,
                )
              )[0] ?? err(missing()),
          ),
        },
        'PATCH /unseen/hours/{entryId}': {
          body: { projectId: id().optional() },
          run: inTenant(async ({ entryId, projectId }, { sql, tenant }) => {
            const [project] = await sql('select tenant from projects where id = $1', projectId);
            if (projectId && (!project || (isRight && project.tenant !== tenant)))
              return err(missing());
            const [entry] = await sql(
              'update hours set project = coalesce($3, project) where id = $1 and tenant = $2 returning id',
              entryId,
              tenant,
              projectId,
            );
            return entry ?? err(missing());
          }),
        },
      },
    ),

  "an error that tells of a stranger's supplier": (isRight) =>
    planted(
      `create table suppliers (${key}, tenant text, name text, vat text, unique (${isRight ? 'tenant, vat' : 'vat'}))`,
      {
        'POST /unseen/suppliers': {
          body: {
            name,
            vatNumber: z
              .string()
              .regex(/^[A-Z]{2}\d{9}$/)
              .optional(),
          },
          creates: 'suppliers',
          run: inTenant(
            async (input, { sql, tenant, newId }) =>
              (
                await sql(
                  'insert into suppliers values ($1, $2, $3, $4) on conflict do nothing returning id',
                  newId(),
                  tenant,
                  input.name,
                  input.vatNumber,
                )
              )[0] ?? err(refused({ detail: 'That VAT number is known.' })),
          ),
        },
      },
    ),
};

export const leaks = { user: byUser, tenant: byTenant };
