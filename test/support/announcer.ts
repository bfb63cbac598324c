import { defineWarning } from '../../src/domain/shared/declaration.ts';
import { feature } from '../../src/platform/feature.ts';
import { words } from './memos.ts';

const announced = defineWarning({ ...words, code: 'service.announced', severity: 'info' });

/** A feature whose service warning comes from the store. It needs `memoRoutes`. */
export const announcer = feature({
  serviceWarnings: {
    codes: [announced],
    async read({ notices: testMemos }) {
      const { items } = await testMemos.list({ limit: 100 });
      return items
        .filter(({ detail }) => detail === 'Hear ye')
        .map(({ detail }) => ({ warning: announced({ detail }) }));
    },
  },
});

/** From now on, every response carries `service.announced`. */
export async function announce({ user, services }) {
  await user.post('memos', { text: 'Hear ye' });
  await services.status.refresh();
}
