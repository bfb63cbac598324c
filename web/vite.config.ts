import { defineConfig } from 'vite';

// There is no index.html: the service writes the page from the manifest, and adds its settings.
export default defineConfig({
  base: './',
  logLevel: 'warn',
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    manifest: 'manifest.json',
    rolldownOptions: { input: 'main.tsx', checks: { moduleLevelDirective: false } },
  },
});
