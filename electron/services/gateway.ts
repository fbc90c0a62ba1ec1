/** The door through which all three hosts reach the handlers. */
import { resolve } from 'node:path';
import envPaths from 'env-paths';
import type { AreaName, Reply } from '#shared/api/contract.ts';
import { Problem, messageOf } from '#shared/problem.ts';
import { noSuchMethod, type Area } from './area.ts';
import { Context } from './context.ts';

/** Each area loads at its first call. */
const AREAS: Record<AreaName, () => Promise<{ area: Area }>> = {
  app: () => import('./app.ts'),
  backups: () => import('./backups.ts'),
  changes: () => import('./changes.ts'),
  decode: () => import('./decode.ts'),
  drafts: () => import('./drafts.ts'),
  entries: () => import('./entries.ts'),
  exchange: () => import('./exchange.ts'),
  faults: () => import('./faults.ts'),
  fleet: () => import('./fleet.ts'),
  maps: () => import('./maps.ts'),
  pm: () => import('./pm.ts'),
  reference: () => import('./reference.ts'),
  sim: () => import('./sim.ts'),
  tapes: () => import('./tapes.ts'),
  workbench: () => import('./workbench.ts'),
};

export const dataFolder = (chosen?: string): string =>
  resolve(chosen || process.env.LOADPOINT_DATA || envPaths('loadpoint', { suffix: '' }).data);

/** Never throws: whatever goes wrong comes back as a sentence. */
export async function replyTo<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof Problem) return { ok: false, code: error.code, message: error.message };
    if (process.env.LOADPOINT_DEBUG) console.error(error);
    return {
      ok: false,
      code: 'internal',
      message: `Loadpoint has a fault of its own: ${messageOf(error)}`,
    };
  }
}

export class Gateway {
  readonly context: Context;
  readonly #loaded = new Map<string, Area>();

  constructor(folder: string) {
    this.context = new Context(folder);
  }

  call = (name: string, args: unknown): Promise<Reply> =>
    replyTo(async () => {
      const prefix = name.slice(0, name.indexOf('.'));
      if (!Object.hasOwn(AREAS, prefix)) throw noSuchMethod(name);
      const area = this.#loaded.get(prefix) ?? (await AREAS[prefix as AreaName]()).area;
      this.#loaded.set(prefix, area);
      return area(name, args, this.context);
    });
}
