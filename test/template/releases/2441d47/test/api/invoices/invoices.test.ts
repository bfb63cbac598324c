import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { getInvoice } from '../../../src/application/invoices/read-invoices.ts';
import { createInvoice } from '../../../src/application/invoices/write-invoices.ts';
import { boot } from '../../support/boot.ts';
import { codesOf, placesOf } from '../../support/caller.ts';
import { onBothStores, openStorage, times } from '../../support/matrix.ts';
import { startReceiver, webhookEnv } from '../../support/receiver.ts';

const march = { name: 'March', lines: [100, 20] };
const late = { ...march, dueAt: '2020-01-01T00:00:00Z' };

onBothStores('invoices', (store) => {
  test('are created, read and listed, for their owner alone', async () => {
    const { user, signIn } = await boot(store);
    const first = await user.post('invoices', march);
    const second = await user.post('invoices', { name: 'April', lines: [5] });

    expect(first).toMatchObject({
      status: 201,
      body: { cents: 120, self: first.headers.location },
    });
    expect((await user.get(first.headers.location)).body).toEqual(first.body);
    expect(await user.all('invoices?limit=1')).toEqual([second.body, first.body]);
    expect((await (await signIn('stranger')).get(first.headers.location)).status).toBe(404);
  });

  test('are refused with the reason, and with the warnings so far', async () => {
    const { user } = await boot(store);
    await user.post('invoices', march);
    const over = await user.post('invoices', { name: 'May', lines: [2000] });

    expect(over.body).toMatchObject({ code: 'invoice.over_limit', meta: { limit: 1000 } });
    expect(codesOf(over)).toEqual(['invoice.large_amount']);
    expect((await user.post('invoices', march)).body.code).toBe('invoice.name_taken');
    expect(placesOf(await user.post('invoices', { ...march, name: '' }))).toEqual(['#/name']);
  });

  test('have strict mode, dry runs and idempotency keys', async () => {
    const { user } = await boot(store);
    const large = { name: 'May', lines: [600] };
    const post = (headers, query = '') => user.post(`invoices${query}`, large, headers);

    expect((await post({ prefer: 'handling=strict' })).status).toBe(422);
    expect(codesOf(await post({}, '?dryRun=true'))).toContain('invoice.large_amount');
    const first = await post({ 'idempotency-key': 'one' });
    expect((await post({ 'idempotency-key': 'one' })).body).toEqual(first.body);
    expect(await user.all('invoices')).toHaveLength(1);
  });

  test('are paid once, and receivers hear of it', async () => {
    const receiver = await startReceiver();
    const { user } = await boot(store, { env: webhookEnv(receiver) });
    const { id } = (await user.post('invoices', late)).body;
    const pay = (headers) => user.post(`invoices/${id}/payments`, { cents: 120 }, headers);

    expect((await pay({ 'if-match': '"7"' })).status).toBe(412);
    expect(codesOf(await pay({ 'if-match': '"1"' }))).toEqual(['invoice.overdue']);
    expect(codesOf(await pay())).toEqual(['request.no_change']);
    await expect
      .poll(() => receiver.accepted().map(({ event }) => event))
      .toMatchObject([{ type: 'invoice.paid', data: { id } }]);
  });

  test('are described by a use case that takes an Outcome apart', async () => {
    const { user, admin } = await boot(store);
    const { id } = (await admin.post('invoices', late)).body;
    const described = await admin.post(`invoices/${id}/description`);

    expect(described.body).toMatchObject({
      exists: true,
      name: 'March',
      status: 'open',
      copies: 3,
      isPayable: true,
    });
    expect(codesOf(described)).toEqual(['invoice.overdue']);
    expect((await user.post(`invoices/${id}/description`)).body.code).toBe('invoice.not_found');
  });

  test('are summed by use cases that were written by hand', async () => {
    const { user, admin } = await boot(store, { env: { DEMO_DATA: 'true' } });
    await Promise.all(
      times(2, (index) => user.post('invoices', { ...march, name: `No. ${index}` })),
    );

    expect((await user.get('my-debt')).body).toMatchObject({
      cents: 240,
      warnings: [{ code: 'api.deprecated' }],
    });
    expect((await admin.get('my-debt')).status).toBe(404);
    expect((await admin.get('debts/demo-admin')).body).toEqual({ cents: 100 });
    expect((await user.get('debts/user')).body.code).toBe('auth.forbidden');
  });

  test('can be written and read with no HTTP', async () => {
    const storage = await openStorage(store);
    const id = '019b4a6e-7c00-7000-8000-000000000042';
    const rest = {
      actor: { id: 'ann', name: 'Ann', roles: [] },
      now: () => new Date(0),
      newId: () => id,
      expectedVersions: 'any',
      publish() {},
    };
    const created = await storage.store.transaction((store) =>
      createInvoice(march, { ...rest, store }),
    );

    expect(await getInvoice(id, { ...rest, store: storage.store.reads })).toEqual(
      ok({ value: created._unsafeUnwrap().value, warnings: [] }),
    );
  });
});

onBothStores('the bank', (store) => {
  async function owing() {
    const api = await boot(store);
    const { id } = (await api.user.post('invoices', late)).body;
    return {
      pay: (cents, headers) => api.anonymous.post('/bank/payments', { id, cents }, headers),
      status: async () => (await api.user.get(`invoices/${id}`)).body.status,
    };
  }

  test('pays, with an Idempotency-Key of its own', async () => {
    const { pay, status } = await owing();
    const paid = await pay(120, { 'idempotency-key': 'transfer-1' });

    expect([paid.status, codesOf(paid), await status()]).toEqual([
      200,
      ['invoice.overdue'],
      'paid',
    ]);
  });

  test('changes nothing with a payment that fails', async () => {
    const { pay, status } = await owing();

    expect([(await pay(1)).body.code, await status()]).toEqual(['invoice.wrong_amount', 'open']);
    expect((await pay('all')).status).toBe(400);
  });

  test('has plain routes to read, behind a middleware', async () => {
    const stamp = async (c, next) => {
      c.env.exchange.headers['x-branch'] = 'north';
      await next();
    };
    const { user, anonymous } = await boot(store, { middleware: [stamp] });

    expect(await user.get('/bank/customer')).toMatchObject({
      body: { id: 'user' },
      headers: { 'x-branch': 'north' },
    });
    expect((await anonymous.get('/bank/ping')).body).toEqual({ wasAbandoned: false });
    expect((await anonymous.get('/bank/quotes/5')).text).toBe('5 cents');
    expect((await anonymous.get('/bank/quotes/2000')).status).toBe(422);
  });
});
