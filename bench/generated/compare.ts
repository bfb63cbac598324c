import { placed, type Place } from '../distance.ts';
import type { Rig } from '../rig.ts';
import { startUp } from '../start-up.ts';
import { printRuns, takeTurns, writesOf, type Effort } from '../turns.ts';
import { generatedService } from './service.ts';
import { parcelWorkloads } from './workloads.ts';

const fastify = { path: '.cache/peers/parcels.js' };

/** A generated feature and the same in Fastify. With the database `away`, only the writes are run. */
export async function compareGenerated(rig: Rig, effort: Effort, place?: Place): Promise<void> {
  const { generated } = generatedService();
  const database = await rig.createDatabase(generated);
  const { workloads, settle } = await parcelWorkloads(database.client);
  const reached = await placed(database, place);
  const contest = {
    servers: {
      generated: await rig.start(generated, reached),
      fastify: await rig.start(fastify, reached),
      'fastify, tokens cached': await rig.start(fastify, reached, { CACHE_TOKENS: 'true' }),
    },
    token: rig.tokens.member,
    workloads: place ? writesOf(workloads) : workloads,
    settle,
  };
  printRuns(contest, await takeTurns(contest, effort));
}

/** What `serializable` costs. */
export async function serializable(rig: Rig, effort: Effort): Promise<void> {
  const { generated, withRowLocks } = generatedService();
  const database = await rig.createDatabase(generated);
  const { workloads, onOneRow, settle } = await parcelWorkloads(database.client);
  const contest = {
    servers: {
      serializable: await rig.start(generated, database),
      'row locks': await rig.start(withRowLocks, database),
    },
    token: rig.tokens.member,
    workloads: [...workloads.filter(({ writes }) => writes), onOneRow],
    settle,
  };
  printRuns(contest, await takeTurns(contest, effort));
}

export const startGenerated = (rig: Rig, effort: Effort): Promise<void> =>
  startUp(rig, effort, { generated: generatedService().generated, fastify });
