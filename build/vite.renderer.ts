import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  root: 'renderer',
  base: './',
  plugins: [vue({ features: { optionsAPI: false } })],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    license: { fileName: 'licences.md' },
    // The content security policy allows no font as a data: URL.
    assetsInlineLimit: 0,
  },
});
