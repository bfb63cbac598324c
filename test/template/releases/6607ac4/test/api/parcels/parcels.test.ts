import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { codesOf, placesOf } from '../../support/caller.ts';
import { onBothStores } from '../../support/matrix.ts';
import { listen } from '../../support/servers.ts';

const MINUTE_MS = 60_000;
const small = { reference: 'A-1', boxes: [2] };

async function startCourier() {
  const courier = { status: 200, heard: [] };
  const server = createServer(async (request, response) => {
    courier.heard.push(await text(request));
    response.writeHead(courier.status).end();
  });
  courier.url = `http://127.0.0.1:${await listen(server)}`;
  onTestFinished(() => server.close().closeAllConnections());
  return courier;
}

onBothStores('parcels', (store) => {
  async function bootDepot(env) {
    const courier = await startCourier();
    const api = await boot(store, { env: { COURIER_URL: courier.url, ...env } });
    const memberOf = (org_id, claims) => api.signIn('ann', ['clerk'], { org_id, ...claims });
    const ann = await memberOf('acme');
    const send = async (parcel = small) => (await ann.post('parcels', parcel)).body.id;
    return { ...api, courier, memberOf, ann, send };
  }

  test('are priced, stored and booked in one request', async () => {
    const { ann, user, courier } = await bootDepot();
    const sent = await ann.post('parcels', { reference: 'A-1', boxes: [0.5, 25] });

    expect(sent).toMatchObject({ status: 201, body: { cents: 260, status: 'booked' } });
    expect(codesOf(sent)).toEqual(['parcel.rounded', 'parcel.heavy']);
    expect((await ann.post('parcels', small)).body.code).toBe('parcel.reference_taken');
    expect((await ann.post('parcels', { ...small, boxes: [40] })).body.meta).toEqual({ limit: 30 });
    expect((await user.post('parcels', small)).status).toBe(403);
    expect(
      (await ann.post('parcels?dryRun=true', { ...small, reference: 'A-2' })).body.status,
    ).toBe('new');
    expect(courier.heard).toEqual(['book']);
  });

  test('keep tenants, and their idempotency keys, apart', async () => {
    const { ann, memberOf } = await bootDepot();
    const elsewhere = await memberOf('other');
    const send = async (caller) =>
      (await caller.post('parcels', small, { 'idempotency-key': 'one' })).body.id;
    const id = await send(ann);

    expect(await send(ann)).toBe(id);
    expect(await send(elsewhere)).not.toBe(id);
    expect((await elsewhere.get(`parcels/${id}`)).status).toBe(404);
  });

  test('are booked later if the courier fails', async () => {
    const { ann, courier, travel, runDueJobs } = await bootDepot();
    courier.status = 500;
    expect((await ann.post('parcels', small)).body).toMatchObject({
      code: 'parcel.courier_failed',
      thirdParty: { provider: 'courier', code: '500' },
    });

    courier.status = 200;
    travel(2 * MINUTE_MS);
    await runDueJobs();
    await expect.poll(() => ann.all('parcels')).toMatchObject([{ status: 'booked' }]);
  });

  test('arrive by an event, and a reminder that fails is kept for an admin', async () => {
    const { ann, admin, anonymous, send, courier, travel, runDueJobs } = await bootDepot();
    const id = await send();
    await anonymous.post('parcel-arrivals', 'Here', {
      'x-parcel': id,
      'content-type': 'text/plain',
    });
    await runDueJobs();
    await expect.poll(() => ann.all('parcels')).toMatchObject([{ status: 'arrived' }]);
    expect(courier.heard).toEqual(['book']);

    courier.status = 500;
    travel(11 * MINUTE_MS);
    await runDueJobs();
    await expect
      .poll(() => admin.all('failed-jobs'))
      .toMatchObject([{ queue: 'remind-recipient', payload: { id } }]);
    expect(courier.heard).toEqual(['book', 'remind A-1']);
  });

  test('are quoted box by box', async () => {
    const { user } = await bootDepot({ RATES_ARE_STALE: 'true' });
    const quoted = await user.post('parcel-quotes', { boxes: [2, 40, 25] });

    expect(quoted.body.prices).toEqual([20, null, 250]);
    expect(codesOf(quoted)).toContain('service.stale_rates');
    expect(quoted.body.warnings.at(-1)).toMatchObject({
      code: 'parcel.heavy',
      pointer: '#/boxes/2',
    });
    expect(placesOf(await user.post('parcel-quotes', { boxes: [13] }))).toEqual(['#/boxes']);
  });

  test('have one label, which goes with them', async () => {
    const { ann, admin, send, services } = await bootDepot();
    const id = await send();
    const form = new FormData();
    form.set('file', new File(['Fragile'], 'label.txt'));
    const upload = async () => (await admin.post(`parcels/${id}/label`, form)).status;

    expect([await upload(), await upload()]).toEqual([204, 409]);
    const label = await ann.get(`parcels/${id}/label`);
    expect([label.text, label.headers['content-disposition']]).toEqual([
      'Fragile',
      expect.stringContaining('label.txt'),
    ]);
    expect((await ann.delete(`parcels/${id}`, { 'if-match': '"1"' })).status).toBe(412);
    expect((await ann.delete(`parcels/${id}`, { 'if-match': '"2"' })).status).toBe(204);
    expect(await services.store.reads.parcels.findLabel(id)).toBeUndefined();
    expect(await upload()).toBe(404);
  });

  test('are exported in v1, and look different in v2', async () => {
    const { ann, memberOf, send } = await bootDepot();
    const id = await send();
    await send({ ...small, reference: 'A-2' });
    const exporter = await memberOf('acme', { scope: 'parcels:export' });

    expect((await exporter.get('parcel-export')).text).toBe('A-1\nA-2\n');
    expect((await ann.get('parcel-export')).body.code).toBe('auth.insufficient_scope');
    expect((await exporter.get('/api/v2/parcel-export')).status).toBe(404);
    expect((await ann.get(`/api/v2/parcels/${id}`)).body).toEqual({ kilos: 2 });
    expect(await ann.all('/api/v2/parcels?limit=1')).toHaveLength(2);
  });

  test('add a middleware, a translator and warnings to every route', async () => {
    const { user, send } = await bootDepot({ BACKLOG_FROM: '1' });
    const from = (region) => user.get('me', { 'x-region': region });

    expect((await from('north')).body.code).toBe('parcel.region_closed');
    expect([codesOf(await from('south')), codesOf(await from('busy'))]).toEqual([
      [],
      ['service.backlog'],
    ]);
    await send();
    await expect.poll(async () => codesOf(await from('south'))).toEqual(['service.backlog']);
  });

  test('have a plain route, which refuses what it cannot honour', async () => {
    const { anonymous } = await bootDepot();

    expect((await anonymous.post('/doorbell')).status).toBe(204);
    expect((await anonymous.post('/doorbell?dryRun=true')).status).toBe(400);
  });

  test('are served beside the desk, the notices and the webhooks', async () => {
    const { admin } = await bootDepot({ DEMO_DATA: 'true', DESK_AUTO_CLOSE_DAYS: '7' });

    expect((await admin.post('tickets', { title: 'A parcel is lost' })).status).toBe(201);
    expect((await admin.all('tickets?limit=200')).length).toBeGreaterThan(1);
    expect([await admin.all('notices'), await admin.all('webhook-deliveries')]).toEqual([[], []]);
  });
});
