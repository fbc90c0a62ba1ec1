import * as z from 'zod';
import {
  day,
  line,
  machineSchema,
  siteSchema,
  subject,
  type Measurement,
} from '../../logbook/records.ts';
import type { MachineView } from '../../logbook/views.ts';
import type { Day } from '../../schedule/days.ts';
import { method, optional } from '../method.ts';

export interface SiteView {
  id: string;
  name: string;
  note: string;
  demo: boolean;
}

/** One quantity over time. The meter is a series without limits. */
export interface Series extends Omit<Measurement, 'value'> {
  points: [date: Day, value: number][];
}

export interface MachineMatch {
  machine: MachineView;
  /** Where the capture and the logbook disagree. */
  warnings: string[];
}

export const fleet = {
  'fleet.list': method({}).returns<{ sites: SiteView[]; machines: MachineView[] }>(),
  'fleet.machine': method({ id: subject }).returns<{
    machine: MachineView;
    control: MachineView | null;
    drives: MachineView[];
    series: Series[];
    clashes: string[];
  }>(),
  'fleet.saveMachine': method({
    id: optional(subject),
    machine: machineSchema.omit({ demo: true }).extend({ site: line }),
    /** With this, a change of model is logged as a conversion rather than taken as a correction. */
    convertedOn: optional(day),
  }).returns<{ id: string }>(),
  /** Only a machine without entries can go; one with a history is retired instead. */
  'fleet.deleteMachine': method({ id: subject }).returns<null>(),
  'fleet.saveSite': method({
    id: optional(subject),
    site: siteSchema.omit({ demo: true }),
  }).returns<{ id: string }>(),
  /** The machines that a capture could have come from. */
  'fleet.match': method({
    name: z.string().nullable(),
    unitSerial: z.number().nullable(),
    controlSerial: z.number().nullable(),
    /** The EC or microcode level in the sense bytes. */
    level: z.string().nullable(),
    /** The machine that the user picked, for sense that holds no serial. */
    picked: optional(subject),
  }).returns<{ matches: MachineMatch[] }>(),
  'fleet.loadDemo': method({}).returns<null>(),
  'fleet.removeDemo': method({}).returns<null>(),
};
