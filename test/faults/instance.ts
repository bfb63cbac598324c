import { startApp } from '../../src/app.ts';
import { readSettings } from '../../src/infrastructure/settings/settings.ts';
import { memoRoutes } from '../support/memos.ts';

// The real program as a process of its own, with the test feature added.
const app = await startApp(readSettings(process.env).value, { routes: memoRoutes });
process.once('SIGTERM', () => app.stop().then(() => process.exit(0)));
console.log(`Serving ${app.services.site.publicUrl}`);
