import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Problem } from '#shared/problem.ts';
import { RENDERER_FOLDER } from '../files/static-files.ts';
import { codeOf, systemProblem } from '../files/system-errors.ts';
import type { Gateway } from '../services/gateway.ts';
import { routes } from './routes.ts';

const LOOPBACK = '127.0.0.1';

export interface RunningServer {
  /** With the token. */
  address: string;
  stop: () => Promise<void>;
}

/** Port 0 takes any that is free. */
export async function startServer(
  gateway: Gateway,
  wantedPort: number,
  rendererFolder = RENDERER_FOLDER,
): Promise<RunningServer> {
  const token = randomBytes(24).toString('base64url');
  const port = () => (server.address() as AddressInfo).port;
  const listener = getRequestListener(routes({ gateway, token, port, rendererFolder }).fetch, {
    overrideGlobalObjects: false,
  });
  const server = createServer((request, response) => void listener(request, response));
  try {
    await once(server.listen(wantedPort, LOOPBACK), 'listening');
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE') throw systemProblem(`listen on port ${wantedPort}`, error);
    throw new Problem(
      'system',
      `Port ${wantedPort} is already in use: choose another, or leave out --port to take any that is free.`,
    );
  }
  await gateway.context.watchLogbook();
  return {
    address: `http://${LOOPBACK}:${port()}/?token=${token}`,
    stop: async () => {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
