import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export default defineConfig({
  // Relative addresses let the site stand in any folder of any static server.
  base: './',
  resolve: { alias: { upto: fromRoot('build/package/index.js') } },
  worker: { format: 'es' },
  build: {
    outDir: fromRoot('build/site'),
    emptyOutDir: true,
    target: 'es2022',
    assetsInlineLimit: 0,
    // Graphviz is one lazily loaded chunk of about this size.
    chunkSizeWarningLimit: 1600,
  },
});
