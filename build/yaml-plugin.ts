import type { Plugin } from 'vite';
import { parse } from 'yaml';

/**
 * Parses the content at build time, so that no start of the program pays for it. An import that ends
 * in `?only=id,title` gets just those fields.
 */
export const yamlAsData = (): Plugin => ({
  name: 'yaml-as-data',
  transform(source, id) {
    const [path = '', query] = id.split('?');
    if (!path.endsWith('.yaml')) return null;
    const whole = parse(source) as Record<string, unknown>;
    const fields = new URLSearchParams(query).get('only')?.split(',');
    const data = fields ? Object.fromEntries(fields.map((field) => [field, whole[field]])) : whole;
    return {
      code: `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});`,
      map: null,
    };
  },
});
