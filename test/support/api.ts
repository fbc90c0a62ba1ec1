import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { Gateway } from '#electron/services/gateway.ts';
import { typedCall } from '#shared/api/bridge.ts';
import { scratchFile, scratchFolder } from './folders.ts';

/** The real handlers on a real database. Values are cloned, as IPC would. */
export function laptop({ folder = scratchFolder(), today = '2026-10-15' } = {}) {
  const gateway = new Gateway(folder);
  const { context } = gateway;
  context.today = () => today;
  onTestFinished(() => context.close());
  const call = typedCall(async (name, args) =>
    structuredClone(await gateway.call(name, structuredClone(args))),
  );
  const file = (content, name = 'input.csv') => context.shelf.grant(scratchFile(name, content));
  const bytesOf = (made) => readFileSync(context.shelf.pathOf(made.file ?? made));
  const add = async (entry = {}, id = null) =>
    (
      await call('entries.save', {
        id,
        entry: { date: '2026-01-10', kind: 'note', machine: '3420-8', serial: '82214', ...entry },
      })
    ).entry;
  const backup = async () => bytesOf(await call('backups.make', {}));
  return {
    ...{ folder, gateway, context, call, file, bytesOf, add, backup },
    list: async (filter = {}) => (await call('entries.list', { filter })).entries,
    due: async (more = {}) => (await call('pm.due', { all: true, ...more })).tasks,
    importText: (content, options = {}) =>
      call('exchange.import', { file: file(content), ...options }),
    mergeFrom: async (other) => call('backups.merge', { file: file(await other.backup()) }),
  };
}
