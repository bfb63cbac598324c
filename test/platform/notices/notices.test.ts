import { parseAtomFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { codesOf, placesOf } from '../../support/caller.ts';
import { onBothStores } from '../../support/matrix.ts';
import { memoRoutes as routes } from '../../support/memos.ts';
import { leavesOf } from '../../support/xml.ts';

const HOUR = 3_600_000;
const inHours = (hours) => new Date(Date.now() + hours * HOUR).toISOString();
const maintenance = () => ({
  kind: 'maintenance',
  detail: 'We’re moving <db> & more\u0001',
  startsAt: inHours(1),
  endsAt: inHours(2),
});

onBothStores('a notice', (store) => {
  test('reaches every API response at once: bodies, problems, HEAD and 204', async () => {
    const api = await boot(store, { routes });
    const { detail } = (await api.admin.post('notices', maintenance())).body;

    for (const response of [
      await api.user.get('me'),
      await api.anonymous.get('me'),
      await api.user.get('nowhere'),
      await api.anonymous.get('/api/versions'),
    ]) {
      expect(response.body.warnings).toMatchObject([
        { code: 'service.maintenance', detail, active: false },
      ]);
    }
    for (const { text, headers } of [
      await api.user.send('HEAD', 'me'),
      await api.user.post('silent-memos', { text: 'a' }, { prefer: 'handling=strict' }),
    ]) {
      expect([text, headers.warning]).toEqual([
        '',
        expect.stringMatching(/^299 - "service.maintenance, [ -~]+"$/),
      ]);
    }
  });

  test('shows as text on the pages while it is in force, with its link', async () => {
    const { admin, anonymous, travel } = await boot(store);
    const post = (portal) => admin.post('notices', { ...maintenance(), links: { portal } });
    for (const bad of ['javascript:alert(1)', '/status', 'https://a:b@status.example'])
      expect(placesOf(await post(bad))).toEqual(['#/links/portal']);
    const { body, headers } = await post('https://Status.example/é?a[]=1|2&b');
    const links = { portal: 'https://status.example/%C3%A9?a%5B%5D=1%7C2&b' };
    expect([
      body.links,
      body.warnings[0].links,
      (await admin.get(headers.location)).body.links,
    ]).toEqual([links, links, links]);

    const shownOn = async (path) =>
      /moving &lt;db&gt;.*href="https:\/\/status.example.*&amp;b"|href="https:\/\/status.example.*moving &lt;db&gt;/s.test(
        (await anonymous.get(path, { accept: 'text/html' })).text,
      );
    const pages = ['/docs', '/problems', '/problems/auth.forbidden', '/changelog'];
    expect(await Promise.all(pages.map(shownOn))).toEqual([true, true, true, true]);
    travel(2 * HOUR);
    expect(await Promise.all(pages.map(shownOn))).toEqual([false, false, false, true]);
  });

  test('is active once it starts, and gone once it ends', async () => {
    const api = await boot(store);
    await api.admin.post('notices', maintenance());
    api.travel(HOUR);
    expect((await api.user.get('me')).body.warnings[0].active).toBe(true);
    api.travel(HOUR);
    expect(codesOf(await api.user.get('me'))).toEqual([]);
    expect(await api.admin.all('notices')).toMatchObject([{ active: false }]);
  });

  test('of retirement sets Sunset, until it is deleted', async () => {
    const { admin, user } = await boot(store);
    const { headers } = await admin.post('notices', {
      kind: 'Retirement',
      detail: 'Bye',
      startsAt: '2099-01-01T01:00:00+01:00',
    });
    expect((await user.get('me')).headers.sunset).toBe('Thu, 01 Jan 2099 00:00:00 GMT');
    expect((await user.get('/api/versions')).body).toMatchObject({
      current: 'v1',
      supported: ['v1'],
      sunset: '2099-01-01T00:00:00.000Z',
    });
    expect((await admin.get(headers.location)).body.kind).toBe('retirement');

    expect((await admin.delete(headers.location)).status).toBe(204);
    expect((await user.get('me')).headers.sunset).toBeUndefined();
    for (const method of ['DELETE', 'GET']) {
      expect((await admin.send(method, headers.location)).body.code).toBe('notice.not_found');
      expect((await user.send(method, headers.location)).body.code).toBe('auth.forbidden');
    }
    expect((await user.get('notices')).body.code).toBe('auth.forbidden');
  });

  test('is for admins to manage, is checked, and is not announced by a dry run', async () => {
    const { admin, user } = await boot(store);
    expect((await user.post('notices', maintenance())).status).toBe(403);
    expect(
      placesOf(
        await admin.post('notices', { ...maintenance(), kind: 'party', endsAt: inHours(0) }),
      ),
    ).toEqual(['#/kind', '#/endsAt']);
    expect(
      codesOf(
        await admin.post('notices', {
          ...maintenance(),
          startsAt: inHours(-2),
          endsAt: inHours(-1),
        }),
      ),
    ).toEqual(['notice.already_ended']);
    await admin.post('notices?dryRun=true', maintenance());
    expect(codesOf(await user.get('me'))).toEqual([]);
  });

  test('is listed newest first, and is in a valid feed', async () => {
    const { admin, anonymous } = await boot(store);
    const first = (await admin.post('notices', maintenance())).body;
    const second = (await admin.post('notices', maintenance())).body;
    expect((await admin.all('notices?limit=1')).map(({ id }) => id)).toEqual([second.id, first.id]);

    const { text } = await anonymous.get('/changelog.atom');
    expect(leavesOf(text, 'http://www.w3.org/2005/Atom')).toContainEqual([
      'feed/entry/content',
      'We’re moving <db> & more\uFFFD',
    ]);
    const feed = parseAtomFeed(text);
    expect(feed).toMatchObject({
      id: expect.any(String),
      authors: [{ name: expect.any(String) }],
      updated: feed.entries[0].updated,
    });
    expect(feed.entries).toContainEqual(
      expect.objectContaining({ id: `urn:uuid:${second.id}`, updated: second.createdAt }),
    );
  });
});

test('another instance learns of a notice by itself', async () => {
  const one = await boot('postgres');
  const other = await boot('postgres', { env: { DATABASE_URL: one.databaseUrl } });
  await one.admin.post('notices', maintenance());
  await expect
    .poll(async () => codesOf(await other.user.get('me')))
    .toEqual(['service.maintenance']);
});
