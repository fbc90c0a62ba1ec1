import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '#electron/web/server.ts';
import { laptop } from '../../support/api.ts';
import { ROOT } from '../../support/program.ts';

async function site() {
  const mine = laptop();
  const { address, stop } = await startServer(mine.gateway, 0, join(ROOT, 'dist/renderer'));
  onTestFinished(stop);
  const url = new URL(address);
  const token = url.searchParams.get('token');
  // Node's own client, because fetch would tidy the path and the Host header.
  const send = (path, { body, headers } = {}) =>
    new Promise((resolve) => {
      request(
        {
          host: url.hostname,
          port: url.port,
          path,
          method: body === undefined ? 'GET' : 'POST',
          headers,
        },
        resolve,
      ).end(body);
    });
  return { ...mine, url, token, send };
}

test('it listens on loopback with a new token each time', async () => {
  const [one, other] = [await site(), await site()];
  expect(one.url.hostname).toBe('127.0.0.1');
  expect(one.token).toMatch(/^[\w-]{32}$/);
  expect(one.token).not.toBe(other.token);
});

test('it refuses a missing token, a foreign Host or Origin, and a path outside its files', async () => {
  const { send, token, url } = await site();
  const status = async (...args) => (await send(...args)).statusCode;
  const call = `/api/call/app.status?token=${token}`;
  expect([
    await status(`/?token=${token}`),
    await status(call, { body: '{}', headers: { Origin: url.origin } }),
  ]).toEqual([200, 200]);
  for (const path of ['/', '/api/events', '/api/files/x', `/?token=${'x'.repeat(32)}`])
    expect(await status(path)).toBe(401);
  expect(await status('/api/call/app.status', { body: '{}' })).toBe(401);
  for (const headers of [
    { Host: `elsewhere.example:${url.port}` },
    { Origin: 'http://elsewhere.example' },
    { Origin: 'null' },
    { Origin: 'http://127.0.0.1:1' },
  ]) {
    expect(await status(call, { body: '{}', headers })).toBe(403);
  }
  for (const path of [
    '/../main/shell.cjs',
    '/assets/../../main/shell.cjs',
    '/assets/..%2f..%2fmain%2fshell.cjs',
    '/assets/..\\..\\main\\shell.cjs',
  ]) {
    expect([400, 404]).toContain(await status(`${path}?token=${token}`));
  }
});

test('files go up and come down, and events are pushed', async () => {
  const { send, token } = await site();
  const post = async (path, body) =>
    JSON.parse(await text(await send(`/api/${path}token=${token}`, { body }))).value;
  const events = (await send(`/api/events?token=${token}`))[Symbol.asyncIterator]();
  await events.next();
  const file = await post('files?name=../log.csv&', 'date,machine,serial\n2025-01-01,2922,7');
  expect(file.name).toBe('log.csv');
  expect(await post('call/exchange.import?', JSON.stringify({ file }))).toMatchObject({ added: 1 });
  expect(String((await events.next()).value)).toContain('logbook-changed');
  const exported = await post('call/exchange.export?', '{"format":"csv"}');
  const download = await send(`/api/files/${exported.file.id}?token=${token}&name=log.csv`);
  expect(download.headers['content-disposition']).toMatch(/^attachment/);
  expect(await text(download)).toContain('2025-01-01,,2922,7');
});
