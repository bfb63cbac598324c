import { job } from '../../src/application/shared/job.ts';
import { useCase } from '../../src/application/shared/use-case.ts';
import { feature } from '../../src/platform/feature.ts';

const passOn = job({
  name: 'listener',
  on: { pick: ({ type, data, correlationId }) => ({ type, data, correlationId }) },
  concurrency: 25,
  useCase: useCase(async function* (event, { effects }) {
    yield* effects.listener.hear(event);
  }),
});

/** A feature whose job gets every event, and so shows that the outbox and the queue work. */
export const listener = feature({ effects: () => ({ listener: {} }), jobs: () => [passOn] });

const features = [listener];

/** Give `boot` these `features` and `ports`, and `events` fills as the job runs. */
export function listen() {
  const events = [];
  return { events, features, ports: { listener: { hear: (event) => void events.push(event) } } };
}
