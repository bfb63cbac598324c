import { expect, test } from 'vitest';
import { callerAt, codesOf } from '../../support/caller.ts';
import { contractOf } from '../../support/contract.ts';
import { createMigratedDatabase, sql } from '../../support/database.ts';
import { startIssuer } from '../../support/issuer.ts';
import { onBothStores, times } from '../../support/index.ts';
import { anOrder, bootShop, keyed } from '../../support/orders/boot-shop.ts';
import { breakDown, never, startProvider } from '../../support/orders/provider.ts';
import { runMain, servedAt } from '../../support/program.ts';

const HOUR = 3_600_000;

onBothStores('a payment', (store) => {
  test('is made once, and a repeat gets the same answer', async () => {
    const { buyer, provider, travel, runDueJobs } = await bootShop(store);
    const first = await buyer.post('orders', anOrder, keyed);
    expect([first.status, first.body]).toEqual([
      201,
      { id: expect.any(String), amount: 1999, status: 'paid' },
    ]);
    expect((await buyer.post('orders', anOrder, keyed)).text).toBe(first.text);
    travel(HOUR);
    await runDueJobs();
    expect([provider.requests, ...provider.charges]).toEqual([1, [first.body.id, 1999]]);
  });

  test('is not made for a dry run or a strict refusal', async () => {
    const { buyer, provider, statuses } = await bootShop(store);
    const large = { ...anOrder, amount: 100_001 };
    expect((await buyer.post('orders?dryRun=true', large, keyed)).body.status).toBe('pending');
    expect(
      (await buyer.post('orders', large, { ...keyed, prefer: 'handling=strict' })).status,
    ).toBe(422);
    expect([provider.requests, await statuses()]).toEqual([0, []]);

    expect(codesOf(await buyer.post('orders', large, keyed))).toEqual(['order.large_amount']);
    expect([provider.charges.size, await statuses()]).toEqual([1, ['paid']]);
  });

  test("that is declined keeps the order, and gives the provider's reason", async () => {
    const { buyer, provider, statuses } = await bootShop(store);
    for (const replayed of [undefined, 'true']) {
      const { status, body, headers } = await buyer.post(
        'orders',
        { ...anOrder, card: 'declined' },
        keyed,
      );
      expect([status, body.code, body.thirdParty, headers['idempotency-replayed']]).toEqual([
        402,
        'order.payment_declined',
        { provider: 'payments', code: 'no_funds', message: 'Not enough money' },
        replayed,
      ]);
    }
    expect([provider.requests, await statuses()]).toEqual([1, ['declined']]);
  });

  test('that times out is finished by a repeat, with no second charge', async () => {
    const { buyer, provider, statuses } = await bootShop(store, { timeoutMs: 1000 });
    provider.beforeAnswer = never;
    const { status, body } = await buyer.post('orders', anOrder, keyed);
    expect([status, body.active, body.thirdParty]).toEqual([504, true, { provider: 'payments' }]);
    expect(await statuses()).toEqual(['pending']);

    provider.beforeAnswer = () => {};
    expect((await buyer.post('orders', anOrder, keyed)).status).toBe(201);
    expect([provider.charges.size, await statuses()]).toEqual([1, ['paid']]);
  });

  test('whose answer is lost is finished by the service itself', async () => {
    const { buyer, provider, statuses, travel, runDueJobs } = await bootShop(store);
    provider.beforeAnswer = breakDown;
    expect((await buyer.post('orders', anOrder, keyed)).status).toBe(502);
    provider.beforeAnswer = () => {};
    travel(15_000);
    await runDueJobs();
    expect(await statuses()).toEqual(['paid']);
    expect((await buyer.post('orders', anOrder, keyed)).body.status).toBe('paid');
    expect([provider.requests, provider.charges.size]).toEqual([2, 1]);
  });

  test('that stays unknown for 12 hours expires, and is still settled when the provider is back', async () => {
    const { buyer, provider, statuses, travel, runDueJobs } = await bootShop(store);
    provider.beforeAnswer = breakDown;
    await buyer.post('orders', anOrder, keyed);
    for (const [hours, status] of [
      [11, 'pending'],
      [1.1, 'expired'],
    ]) {
      travel(hours * HOUR);
      await runDueJobs();
      expect(await statuses()).toEqual([status]);
    }
    provider.beforeAnswer = () => {};
    travel(15_000);
    await runDueJobs();
    expect([provider.charges.size, await statuses()]).toEqual([1, ['paid']]);
  });

  test('that is slow delays nobody else', async () => {
    const { buyer, provider, statuses } = await bootShop(store);
    const held = Promise.withResolvers();
    provider.beforeAnswer = () => held.promise;
    const slow = times(12, () => buyer.post('orders', anOrder));
    await expect.poll(() => provider.requests).toBe(12);

    expect(await statuses()).toEqual(times(12, () => 'pending'));
    expect((await buyer.post('orders?dryRun=true', anOrder)).status).toBe(200);
    held.resolve();
    expect((await Promise.all(slow)).map(({ status }) => status)).toEqual(times(12, () => 201));
  });
});

test('a deadlock runs the transaction again, and not the charge', async () => {
  const { buyer, provider, statuses, databaseUrl } = await bootShop('postgres');
  // Every other try at an insert loses: that of the order, and that of its verdict.
  await sql(
    databaseUrl,
    `create sequence tries;
     create function lose() returns trigger language plpgsql as $$ begin
       if nextval('tries') % 2 = 1 then raise exception using errcode = 'deadlock_detected'; end if;
       return new;
     end $$;
     create trigger lose before insert on orders for each row execute function lose()`,
  );
  expect((await buyer.post('orders', anOrder)).status).toBe(201);
  expect(await sql(databaseUrl, 'select last_value from tries')).toEqual([{ last_value: '4' }]);
  expect([provider.requests, await statuses()]).toEqual([1, ['paid']]);
});

test('a process that is killed in mid charge leaves one charge for each order', async () => {
  const [provider, issuer] = [await startProvider(), await startIssuer()];
  const env = {
    ...issuer.env,
    PORT: '0',
    PAYMENT_URL: provider.url,
    DATABASE_URL: await createMigratedDatabase(),
  };
  async function launch() {
    const program = runMain([], env);
    const token = await issuer.token({ org_id: 'acme' });
    return { program, buyer: callerAt(await servedAt(program), contractOf(), token) };
  }

  const first = await launch();
  provider.beforeAnswer = never;
  const lost = Promise.allSettled([
    first.buyer.post('orders', anOrder, keyed),
    first.buyer.post('orders', anOrder),
  ]);
  await expect.poll(() => provider.requests).toBe(2);
  first.program.child.kill('SIGKILL');
  await lost;
  provider.beforeAnswer = () => {};

  const { buyer } = await launch();
  expect((await buyer.post('orders', anOrder, keyed)).body.status).toBe('paid');
  const statuses = async () => (await buyer.all('orders')).map(({ status }) => status);
  await expect.poll(statuses, { timeout: 40_000, interval: 500 }).toEqual(['paid', 'paid']);
  expect(provider.charges.size).toBe(2);
});
