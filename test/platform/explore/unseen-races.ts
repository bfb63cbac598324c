import { z } from '@hono/zod-openapi';
import { err } from 'neverthrow';
import { oneOf, text } from '../../../src/api/shared/index.ts';
import { missing, planted, refused } from '../../support/planted.ts';

// Races that were written with no sight of how `testRaces` searches. Each is faulty or right.

const key = 'id uuid primary key';
const name = text({ min: 1, max: 80 });
const cents = z.int().min(1).max(100_000);
const role = oneOf(['viewer', 'editor', 'owner']);
const lock = (isRight) => (isRight ? 'for update' : '');
const no = (detail) => err(refused({ detail }));

export const races = {
  'an address that subscribes twice': (isRight) =>
    planted(
      `create table subscribers (${key}, list text, email text, frequency text);
       ${isRight ? 'create unique index on subscribers (list, lower(email))' : ''}`,
      {
        'POST /unseen/subscribers': {
          body: {
            list: oneOf(['news', 'offers']),
            email: z.email(),
            frequency: oneOf(['daily', 'weekly']),
          },
          creates: 'subscribers',
          async run({ list, email, frequency }, { sql, newId }) {
            const [known] = await sql(
              'select 1 from subscribers where list = $1 and lower(email) = lower($2)',
              list,
              email,
            );
            if (known) return no('Subscribed already.');
            const [added] = await sql(
              'insert into subscribers values ($1, $2, $3, $4) on conflict do nothing returning id',
              newId(),
              list,
              email,
              frequency,
            );
            return added ?? no('Subscribed already.');
          },
        },
      },
    ),

  'a gift card that is spent twice': (isRight) =>
    planted(`create table cards (${key}, currency text, balance int)`, {
      'POST /unseen/cards': {
        body: { currency: oneOf(['EUR', 'USD', 'GBP']), amount: cents },
        creates: 'cards',
        run: async ({ currency, amount }, { sql, newId }) =>
          (
            await sql(
              'insert into cards values ($1, $2, $3) returning id',
              newId(),
              currency,
              amount,
            )
          )[0],
      },
      'POST /unseen/cards/{cardId}/redemptions': {
        body: { currency: oneOf(['EUR', 'USD', 'GBP']), amount: cents },
        async run({ cardId, currency, amount }, { sql }) {
          const [card] = await sql(`select * from cards where id = $1 ${lock(isRight)}`, cardId);
          if (!card) return err(missing());
          if (card.currency !== currency) return no('Another currency.');
          if (card.balance < amount) return no('Not enough left.');
          await sql('update cards set balance = $2 where id = $1', cardId, card.balance - amount);
        },
      },
    }),

  'a workshop that is overbooked': (isRight) =>
    planted(
      `create table workshops (${key}, title text, seats int);
       create table attendees (${key}, workshop uuid references workshops, email text, unique (workshop, email))`,
      {
        'POST /unseen/workshops': {
          body: { title: name, seats: z.int().min(4).max(200) },
          access: { role: 'organiser' },
          creates: 'workshops',
          run: async ({ title, seats }, { sql, newId }) =>
            (
              await sql(
                'insert into workshops values ($1, $2, $3) returning id',
                newId(),
                title,
                seats,
              )
            )[0],
        },
        'POST /unseen/workshops/{workshopId}/attendees': {
          body: { email: z.email() },
          creates: 'attendees',
          async run({ workshopId, email }, { sql, newId }) {
            const [workshop] = await sql(
              `select seats from workshops where id = $1 ${lock(isRight)}`,
              workshopId,
            );
            if (!workshop) return err(missing());
            const taken = await sql('select 1 from attendees where workshop = $1', workshopId);
            if (taken.length >= workshop.seats) return no('Full.');
            const [added] = await sql(
              'insert into attendees values ($1, $2, $3) on conflict do nothing returning id',
              newId(),
              workshopId,
              email,
            );
            return added ?? no('Signed up already.');
          },
        },
      },
    ),

  'a van that is rented twice for one day': (isRight) =>
    planted(
      `create table vans (slug text primary key, size text);
       create table rentals (${key}, van text references vans, first_day date, last_day date)`,
      {
        'PUT /unseen/vans/{slug}': {
          body: { size: oneOf(['small', 'large']) },
          run: async ({ slug, size }, { sql }) =>
            void (await sql(
              'insert into vans values ($1, $2) on conflict (slug) do update set size = $2',
              slug,
              size,
            )),
        },
        'POST /unseen/vans/{slug}/rentals': {
          body: { pickUpOn: z.iso.date(), returnOn: z.iso.date() },
          creates: 'rentals',
          async run({ slug, pickUpOn, returnOn }, { sql, newId }) {
            if (returnOn <= pickUpOn) return no('A rental lasts a day or more.');
            const [van] = await sql('select 1 from vans where slug = $1', slug);
            if (!van) return err(missing());
            const [clash] = await sql(
              'select 1 from rentals where van = $1 and first_day < $3 and last_day > $2',
              slug,
              pickUpOn,
              returnOn,
            );
            if (clash) return no('Rented then.');
            return (
              await sql(
                'insert into rentals values ($1, $2, $3, $4) returning id',
                newId(),
                slug,
                pickUpOn,
                returnOn,
              )
            )[0];
          },
        },
      },
      { serializable: isRight },
    ),

  'a team that loses its last owner': (isRight) =>
    planted(
      `create table teams (${key}, name text);
       create table members (${key}, team uuid references teams, email text, role text)`,
      {
        'POST /unseen/teams': {
          body: { name },
          creates: 'teams',
          run: async (input, { sql, newId }) =>
            (await sql('insert into teams values ($1, $2) returning id', newId(), input.name))[0],
        },
        'POST /unseen/teams/{teamId}/members': {
          body: { email: z.email(), role },
          creates: 'members',
          run: async (input, { sql, newId }) =>
            (
              await sql(
                'insert into members select $1, id, $3, $4 from teams where id = $2 returning id',
                newId(),
                input.teamId,
                input.email,
                input.role,
              )
            )[0] ?? err(missing()),
        },
        'DELETE /unseen/teams/{teamId}/members/{memberId}': {
          async run({ teamId, memberId }, { sql }) {
            const owners = await sql(
              `select id from members where team = $1 and role = 'owner'`,
              teamId,
            );
            if (owners.length === 1 && owners[0].id === memberId) return no('The last owner.');
            const [gone] = await sql(
              'delete from members where team = $1 and id = $2 returning id',
              teamId,
              memberId,
            );
            return gone ?? err(missing());
          },
        },
      },
      { serializable: isRight },
    ),

  'an expense that joins a claim as it is submitted': (isRight) =>
    planted(
      `create table claims (${key}, purpose text, status text default 'draft', total int);
       create table expenses (${key}, claim uuid references claims, spent_on date, amount int)`,
      {
        'POST /unseen/claims': {
          body: { purpose: name },
          creates: 'claims',
          run: async ({ purpose }, { sql, newId }) =>
            (await sql('insert into claims values ($1, $2) returning id', newId(), purpose))[0],
        },
        'POST /unseen/claims/{claimId}/expenses': {
          body: { spentOn: z.iso.date(), amount: cents },
          creates: 'expenses',
          async run({ claimId, spentOn, amount }, { sql, newId }) {
            const [claim] = await sql(
              `select status from claims where id = $1 ${lock(isRight)}`,
              claimId,
            );
            if (!claim) return err(missing());
            if (claim.status !== 'draft') return no('Submitted already.');
            return (
              await sql(
                'insert into expenses values ($1, $2, $3, $4) returning id',
                newId(),
                claimId,
                spentOn,
                amount,
              )
            )[0];
          },
        },
        'POST /unseen/claims/{claimId}/submit': {
          async run({ claimId }, { sql }) {
            const [claim] = await sql(
              'select status from claims where id = $1 for update',
              claimId,
            );
            if (!claim) return err(missing());
            if (claim.status !== 'draft') return no('Submitted already.');
            const [{ total }] = await sql(
              'select sum(amount) as total from expenses where claim = $1',
              claimId,
            );
            if (total === null) return no('Nothing to claim.');
            await sql(
              `update claims set status = 'submitted', total = $2 where id = $1`,
              claimId,
              total,
            );
          },
        },
      },
    ),

  'two invoices that are issued with one number': (isRight) =>
    planted(
      `create table invoices (${key}, series text, amount int, number int);
       create table counters (series text primary key, last int)`,
      {
        'POST /unseen/invoices': {
          body: { series: oneOf(['domestic', 'export', 'credit']), amount: cents },
          creates: 'invoices',
          run: async ({ series, amount }, { sql, newId }) =>
            (
              await sql(
                'insert into invoices values ($1, $2, $3) returning id',
                newId(),
                series,
                amount,
              )
            )[0],
        },
        'POST /unseen/invoices/{invoiceId}/issue': {
          access: { role: 'accountant' },
          async run({ invoiceId }, { sql }) {
            const [invoice] = await sql(
              'select * from invoices where id = $1 for update',
              invoiceId,
            );
            if (!invoice) return err(missing());
            if (invoice.number) return no('Issued already.');
            const [{ last }] = await sql(
              isRight
                ? 'insert into counters values ($1, 1) on conflict (series) do update set last = counters.last + 1 returning last'
                : 'select coalesce(max(number), 0) + 1 as last from invoices where series = $1',
              invoice.series,
            );
            await sql('update invoices set number = $2 where id = $1', invoiceId, last);
          },
        },
      },
    ),
};
