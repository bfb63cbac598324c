import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find(existsSync);
  if (!found) throw new Error('Chromium was not found. Put it on PATH, or set CHROMIUM_PATH.');
  return found;
}

/** Builds the board as it ships, and starts one browser for all the tests. */
export default async function setup({ provide }) {
  const executablePath = findChromium();
  execSync('npm run --silent build:web', { env: { ...process.env, NODE_ENV: 'production' } });
  const browser = await chromium.launchServer({
    executablePath,
    host: '127.0.0.1',
    args: ['--disable-gpu', '--disable-quic'],
  });
  provide('browserEndpoint', browser.wsEndpoint());
  return () => browser.close();
}
