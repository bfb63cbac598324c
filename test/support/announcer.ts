import { defineWarning } from '../../src/domain/shared/declaration.ts';
import { feature } from '../../src/platform/feature.ts';
import { words } from './memos.ts';

const announced = defineWarning({ ...words, code: 'service.announced', severity: 'info' });

/** A feature whose service warning comes from the store. */
export const announcer = feature({
  serviceWarnings: {
    codes: [announced],
    async read({ testMemos }) {
      const { items } = await testMemos.list({ limit: 100 });
      return items
        .filter(({ detail }) => detail === 'Hear ye')
        .map(({ detail }) => ({ warning: announced({ detail }) }));
    },
  },
});

/** From now on, every response carries `service.announced`. It needs `memoRoutes`. */
export async function announce({ user, services }) {
  await user.post('memos', { text: 'Hear ye' });
  await services.status.refresh();
}
