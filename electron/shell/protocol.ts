import { protocol } from 'electron';
import { RENDERER_FOLDER, staticFile } from '../files/static-files.ts';

export const PAGE_URL = 'app://loadpoint/';

/** By protocol and host, because the origin of an app: URL is "null". */
export function isOwnPage(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === 'app:' && url.host === 'loadpoint';
}

/** Must be called before the app is ready. */
export function declareProtocol(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveRenderer(): void {
  protocol.handle('app', ({ url }) =>
    staticFile(RENDERER_FOLDER, isOwnPage(url) ? new URL(url).pathname : ''),
  );
}
