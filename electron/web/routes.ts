/** The API and the renderer over HTTP, for one user on this machine. */
import { timingSafeEqual } from 'node:crypto';
import { openAsBlob } from 'node:fs';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import type { AppEvent, Reply } from '#shared/api/contract.ts';
import type { ProblemCode } from '#shared/problem.ts';
import { LARGEST_UPLOAD, MEGABYTE, plainName, refuseLarger } from '../files/shelf.ts';
import { SECURITY_HEADERS, staticFile } from '../files/static-files.ts';
import { replyTo, type Gateway } from '../services/gateway.ts';

const LARGEST_CALL = 64 * MEGABYTE;

const refusal = (status: number, code: ProblemCode, message: string): Response =>
  Response.json({ ok: false, code, message } satisfies Reply, { status });

function isToken(given: string | undefined, token: string): boolean {
  const [one, other] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return one.length === other.length && timingSafeEqual(one, other);
}

export interface Site {
  gateway: Gateway;
  token: string;
  port: () => number;
  rendererFolder: string;
}

export function routes({ gateway, token, port, rendererFolder }: Site): Hono {
  const { shelf, listeners } = gateway.context;
  const app = new Hono();

  app.use(async (context, next) => {
    // The Host check defeats DNS rebinding; the Origin check, any other page in the same browser.
    const hosts = ['127.0.0.1', 'localhost'].map(
      (name) => new URL(`http://${name}:${port()}`).host,
    );
    const [host = '', origin] = [context.req.header('Host'), context.req.header('Origin')];
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`)) {
      return refusal(403, 'invalid', 'Loadpoint answers only its own page on this machine.');
    }
    // The page's scripts and fonts hold nothing of the user's, and a browser cannot add a token to them.
    const given =
      context.req.header('Authorization')?.replace(/^Bearer /, '') ?? context.req.query('token');
    if (!context.req.path.startsWith('/assets/') && !isToken(given, token)) {
      const message =
        'This needs the token of the running Loadpoint: open the address that it printed when it started.';
      return context.req.path === '/'
        ? context.text(message, 401)
        : refusal(401, 'invalid', message);
    }
    await next();
    return undefined;
  });

  const tooLarge = () =>
    refusal(
      413,
      'limit',
      `That is more than the ${LARGEST_CALL / MEGABYTE} MB that can be pasted: open it as a file instead.`,
    );
  app.post(
    '/api/call/:method',
    bodyLimit({ maxSize: LARGEST_CALL, onError: tooLarge }),
    async (context) => {
      const args = await context.req.json<unknown>().catch(() => undefined);
      if (args === undefined) return refusal(400, 'invalid', 'The arguments are not JSON.');
      return Response.json(await gateway.call(context.req.param('method'), args));
    },
  );

  app.get('/api/events', (context) =>
    streamSSE(context, async (stream) => {
      const listener = (event: AppEvent) => void stream.writeSSE({ data: JSON.stringify(event) });
      listeners.add(listener);
      await stream.write(': open\n\n');
      await new Promise<void>((resolve) => {
        stream.onAbort(resolve);
      });
      listeners.delete(listener);
    }),
  );

  app.post('/api/files', async (context) => {
    const name = plainName(context.req.query('name') ?? '');
    const reply = await replyTo(() => {
      refuseLarger(
        name,
        Number(context.req.header('Content-Length') ?? 0),
        LARGEST_UPLOAD,
        'any file',
      );
      return shelf.receive(name, context.req.raw.body ?? new Blob([]).stream());
    });
    return Response.json(reply);
  });

  app.get('/api/files/:id', async (context) => {
    const file = await replyTo(() => openAsBlob(shelf.pathOf({ id: context.req.param('id') })));
    if (!file.ok) return refusal(404, file.code, file.message);
    const name = encodeURIComponent(plainName(context.req.query('name') ?? '')).replaceAll(
      "'",
      '%27',
    );
    const download = {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
    };
    return new Response(file.value.stream(), { headers: { ...SECURITY_HEADERS, ...download } });
  });

  app.get('*', (context) => staticFile(rendererFolder, context.req.path));
  return app;
}
