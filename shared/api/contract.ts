/** The one API behind the window, the browser and the command line. A method is named "area.verb". */
import type * as z from 'zod';
import type { ProblemCode } from '../problem.ts';
import type { SimulatorView } from '../simulator/view.ts';
import type { app } from './areas/app.ts';
import type { backups } from './areas/backups.ts';
import type { changes } from './areas/changes.ts';
import type { decode } from './areas/decode.ts';
import type { drafts } from './areas/drafts.ts';
import type { entries } from './areas/entries.ts';
import type { exchange } from './areas/exchange.ts';
import type { faults } from './areas/faults.ts';
import type { fleet } from './areas/fleet.ts';
import type { maps } from './areas/maps.ts';
import type { pm } from './areas/pm.ts';
import type { reference } from './areas/reference.ts';
import type { sim } from './areas/sim.ts';
import type { tapes } from './areas/tapes.ts';
import type { workbench } from './areas/workbench.ts';
import type { FileRef } from './method.ts';

export type Contract = typeof app &
  typeof backups &
  typeof changes &
  typeof decode &
  typeof drafts &
  typeof entries &
  typeof exchange &
  typeof faults &
  typeof fleet &
  typeof maps &
  typeof pm &
  typeof reference &
  typeof sim &
  typeof tapes &
  typeof workbench;

export type MethodName = keyof Contract;
export type AreaName = MethodName extends `${infer Area}.${string}` ? Area : never;
export type ArgsOf<Name extends MethodName> = z.input<Contract[Name]['args']>;
export type ResultOf<Name extends MethodName> = Required<Contract[Name]>['result'];

export type Call = <Name extends MethodName>(
  name: Name,
  args: ArgsOf<Name>,
) => Promise<ResultOf<Name>>;

/** Errors cross between processes as values, since a thrown one loses its code. */
export type Reply<Value = unknown> =
  { ok: true; value: Value } | { ok: false; code: ProblemCode; message: string };

export type AppEvent =
  /** Some program, this one or another, wrote to the logbook. */
  | { type: 'logbook-changed' }
  | { type: 'progress'; job: string; fraction: number }
  | { type: 'simulator'; view: SimulatorView }
  /** From the desktop's menu. */
  | { type: 'navigate'; to: string }
  | { type: 'search' }
  | { type: 'open-file'; file: FileRef };
