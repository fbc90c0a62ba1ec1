import type { Plugin } from 'vite';
import { parse } from 'yaml';

/** Parses the content at build time, so that no start of the program pays for it. */
export const yamlAsData = (): Plugin => ({
  name: 'yaml-as-data',
  transform: (source, id) =>
    id.endsWith('.yaml')
      ? {
          code: `export default JSON.parse(${JSON.stringify(JSON.stringify(parse(source)))});`,
          map: null,
        }
      : null,
});
