import { LiveMachine } from '../simulator/live.ts';
import type { Context } from './context.ts';

const LIVE = Symbol('the machine on the screen');

export const liveMachineOf = (context: Context): LiveMachine =>
  context.keep(
    LIVE,
    () =>
      new LiveMachine((view) => {
        context.emit({ type: 'simulator', view });
      }),
  );
