import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { callerAt, codesOf } from '../support/caller.ts';
import { commandsIn } from '../support/commands.ts';
import { startIssuer } from '../support/issuer.ts';
import { run, servedAt } from '../support/program.ts';
import { accept, refuse, startReceiver, webhookEnv } from '../support/receiver.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startTemporaryPostgres } from '../support/servers.ts';
import { checkOut } from './check-out.ts';
import { cloneProject } from './clone.ts';
import { releases } from './releases/index.ts';

const FORMAT_1 = '2441d47';
const commits = Object.keys(releases);

function checkOutRelease(commit = FORMAT_1) {
  const folder = scratchFolder();
  checkOut(commit, folder);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  return folder;
}

test("a feature from the release's generator works unchanged, with the release's features.ts and desk", async () => {
  const [release, clone] = [checkOutRelease(), cloneProject()];
  await commandsIn(release).succeeds('npm', 'run', 'new:feature', '--', 'invoice');
  const layers = [
    'src/domain',
    'src/application',
    'src/infrastructure',
    'src/api',
    'drizzle',
    'test/api',
  ];
  for (const folder of layers.map((layer) => `${layer}/desk`))
    rmSync(join(clone.folder, folder), { recursive: true });
  rmSync(join(clone.folder, 'src/features/desk.ts'));
  for (const path of [
    'src/features.ts',
    ...layers.flatMap((layer) => [`${layer}/invoices`, `${layer}/desk`]),
  ])
    cpSync(join(release, path), join(clone.folder, path), { recursive: true });

  // The release expected a weak ETag never to match, which was a wrong result.
  const tickets = 'test/api/desk/tickets.test.ts';
  clone.write(tickets, clone.read(tickets).replace(`['"2"', 'W/"1"',`, `['"2"',`));

  await clone.succeeds('npx', 'tsc', '--build', 'src');
  expect(await clone.script('test', 'api/invoices', 'api/desk/tickets', 'api/desk/events')).toMatch(
    /Test Files {2}3 passed/,
  );
});

test.each(commits)('nothing breaks callers of %s', async (commit) => {
  expect(await commandsIn('.').succeeds('npm', 'run', 'openapi:breaking', '--', commit)).toContain(
    'Nothing breaks',
  );
});

/** `during` runs the program in a folder for the time of some work, always on the same database. */
async function shareDatabase(receiver) {
  const postgres = await startTemporaryPostgres();
  onTestFinished(postgres.remove);
  const issuer = await startIssuer();
  const env = { ...issuer.env, ...webhookEnv(receiver), PORT: '0', DATABASE_URL: postgres.url };
  const token = await issuer.token({ roles: ['admin'] });
  return async function during(root, WEBHOOK_WORKER, work) {
    const program = run(process.execPath, [resolve(root, 'src/main.ts')], {
      env: { ...env, WEBHOOK_WORKER },
      cwd: scratchFolder(),
    });
    const result = await work(callerAt(await servedAt(program), () => {}, token));
    program.child.kill('SIGTERM');
    expect(await program.exited).toBe(0);
    return result;
  };
}

test("the release's tickets get the looser search and their replies, and it still runs afterwards", async () => {
  const [release, during] = [checkOutRelease(), await shareDatabase(await startReceiver())];
  const find = async (caller, query) =>
    (await caller.all(`tickets?sort=createdAt&${query}`)).map(({ number }) => number);
  const warningsFor = async (caller, title) => codesOf(await caller.post('tickets', { title }));
  const duplicate = ['ticket.possible_duplicate'];

  const before = await during(release, 'false', async (caller) => {
    for (const title of ['Can’t reach the réseau', 'Plain', 'Noted']) {
      const { id } = (await caller.post('tickets', { title, tags: ['vpn', ' VPN '] })).body;
      const comment = { body: 'Hello', internal: title === 'Noted' };
      if (title !== 'Plain') await caller.post(`tickets/${id}/comments`, comment);
    }
    return caller.all('tickets');
  });
  await during('.', 'false', async (caller) => {
    expect(await caller.all('tickets')).toMatchObject(before);
    expect(await find(caller, "q=reseau can't")).toEqual([1]);
    expect(await find(caller, 'awaitingReply=true')).toEqual([1]);
    expect(await warningsFor(caller, "Can't reach the reseau")).toEqual(duplicate);
  });
  await during(release, 'false', async (caller) => {
    expect(await find(caller, 'q=the réseau')).toEqual([1]);
    expect(await warningsFor(caller, 'PLAIN')).toEqual(duplicate);
    expect(await warningsFor(caller, 'Écran')).toEqual([]);
  });
  await during('.', 'false', async (caller) => {
    expect(await find(caller, 'q=écran')).toEqual([6]);
    expect(await warningsFor(caller, 'ÉCRAN')).toEqual(duplicate);
  });
});

test.each(commits)(
  "%s and this one finish each other's deliveries, kept answers and cursors",
  async (commit) => {
    const receiver = await startReceiver(refuse);
    const [release, during] = [checkOutRelease(commit), await shareDatabase(receiver)];
    for (const [name, writer, reader] of [
      ['up', release, '.'],
      ['down', '.', release],
    ]) {
      const open = (caller, title) =>
        caller.post('tickets', { title, stray: 1 }, { 'idempotency-key': `"${title}"` });
      const delivered = () => receiver.accepted().map(({ event }) => event.data.title);
      receiver.answer = refuse;
      await during(writer, 'true', async (caller) => {
        await open(caller, `${name} refused`);
        await expect.poll(() => caller.all('webhook-deliveries')).toHaveLength(1);
      });
      const [first, page] = await during(writer, 'false', async (caller) => [
        await open(caller, `${name} queued`),
        await caller.get('tickets?limit=1'),
      ]);

      receiver.answer = accept;
      await during(reader, 'true', async (caller) => {
        const repeat = await open(caller, `${name} queued`);
        expect([repeat.body.id, repeat.headers['idempotency-replayed']]).toEqual([
          first.body.id,
          'true',
        ]);
        expect(
          (await caller.get(`tickets?cursor=${page.body.nextCursor}`)).body.items[0].title,
        ).toBe(`${name} refused`);
        await expect
          .poll(delivered)
          .toEqual(expect.arrayContaining([`${name} refused`, `${name} queued`]));
        await expect.poll(() => caller.all('webhook-deliveries')).toEqual([]);
      });
    }
    expect(receiver.accepted()).toHaveLength(4);
  },
);

test.each(commits.filter((commit) => commit !== FORMAT_1))(
  "%s and this one take over each other's jobs, schedules and what gave up",
  async (commit) => {
    const [release, receiver] = [checkOutRelease(commit), await startReceiver()];
    const postgres = await startTemporaryPostgres();
    onTestFinished(postgres.remove);

    async function during(root, env, work) {
      const program = run(process.execPath, [resolve('test/template/releases/with-jobs.ts')], {
        env: {
          ...webhookEnv(receiver),
          PORT: '0',
          DATABASE_URL: postgres.url,
          DEMO_DATA: 'false',
          ROOT: resolve(root),
          ...env,
        },
      });
      const [, token] = await program.prints(/Serving \S+ to (\S+)\n/);
      const ran = () => (program.output().match(/(?<=^Ran: ).*/gm) ?? []).sort();
      const result = await work(
        callerAt(await servedAt(program), () => {}, token),
        ran,
      );
      program.child.kill('SIGTERM');
      expect(await program.exited).toBe(0);
      return result;
    }
    const givenUp = async (admin) => ({
      jobs: await admin.all('failed-jobs'),
      deliveries: await admin.all('webhook-deliveries'),
    });

    for (const [day, writer, reader] of [
      [1, release, '.'],
      [2, '.', release],
    ]) {
      const [evening, midnight] = [
        `2040-01-0${day}T23:00:00Z`,
        `2040-01-0${day + 1}T00:00:00.000Z`,
      ];
      receiver.answer = (response) => response.writeHead(410).end();
      const failed = await during(
        writer,
        { NOW: evening, RELAY_FAILS: 'true' },
        async (admin, ran) => {
          await admin.post('tickets', { title: `failed ${day}` });
          await expect
            .poll(() => givenUp(admin))
            .toMatchObject({ jobs: [{ queue: 'relay' }], deliveries: [{ attempts: 1 }] });
          // The last midnight is the other's, who has marked it as done.
          expect(ran()).toEqual([]);
          return givenUp(admin);
        },
      );
      await during(writer, { NOW: evening, RUN_JOBS: 'false' }, (admin) =>
        admin.post('tickets', { title: `queued ${day}` }),
      );

      receiver.answer = accept;
      // A schedule that it took for new would wait for the next midnight.
      await during(reader, { NOW: midnight.replace('T00', 'T01') }, async (admin, ran) => {
        expect(await givenUp(admin)).toEqual(failed);
        await admin.post(`failed-jobs/${failed.jobs[0].id}/retry`);
        await admin.post(`webhook-deliveries/${failed.deliveries[0].id}/retry`);
        await expect
          .poll(ran)
          .toEqual([`nightly of ${midnight}`, `relay of failed ${day}`, `relay of queued ${day}`]);
        await expect.poll(() => givenUp(admin)).toEqual({ jobs: [], deliveries: [] });
        await expect.poll(() => receiver.accepted()).toHaveLength(2 * day);
      });
    }
    expect(
      receiver
        .accepted()
        .map(({ event }) => event.data.title)
        .sort(),
    ).toEqual(['failed 1', 'failed 2', 'queued 1', 'queued 2']);
  },
);
