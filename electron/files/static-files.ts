/** Serves the built renderer. The window's protocol and the browser's server both use it. */
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

/** The build puts all of the main process in one folder, beside the renderer's. */
export const RENDERER_FOLDER = join(import.meta.dirname, '..', 'renderer');

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
};

export const SECURITY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

/** The only names that the build gives its files. Nothing that fits can lead out of the folder. */
const SERVED = /^\/(?:index\.html|assets\/\w[\w.-]*)$/;

export async function staticFile(folder: string, urlPath: string): Promise<Response> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const type = TYPES[extname(path)];
  const body =
    type && SERVED.test(path) ? await readFile(join(folder, path)).catch(() => null) : null;
  if (!type || !body)
    return new Response('There is no such file.', { status: 404, headers: SECURITY_HEADERS });
  const caching = path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-store';
  return new Response(body, {
    headers: { ...SECURITY_HEADERS, 'Content-Type': type, 'Cache-Control': caching },
  });
}
