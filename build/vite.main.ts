import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';
import { yamlAsData } from './yaml-plugin.ts';

/** All that runs in Node or Electron's main process, with its libraries bundled in. */
export default defineConfig({
  logLevel: 'warn',
  plugins: [
    yamlAsData(),
    {
      name: 'executable',
      writeBundle: () => {
        chmodSync('dist/main/loadpoint.cjs', 0o755);
      },
    },
  ],
  ssr: { noExternal: true, external: ['electron', 'better-sqlite3'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/main',
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      input: {
        loadpoint: 'electron/cli/launcher.ts',
        shell: 'electron/shell/main.ts',
        start: 'build/start.ts',
      },
      // CommonJS starts in half the time. One flat folder lets any module find the renderer.
      output: {
        format: 'cjs',
        entryFileNames: '[name].cjs',
        chunkFileNames: '[name]-[hash].cjs',
        dynamicImportInCjs: false,
      },
    },
  },
});
