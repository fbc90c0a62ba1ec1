import type { Standing } from '#shared/logbook/changes.ts';
import type { MachineView } from '#shared/logbook/views.ts';
import type { EngineeringChange } from '#shared/reference/schema.ts';
import { namingOf, startEntry } from '../hand-off.ts';

export const toneOf = (standing: Standing) =>
  standing === 'installed' ? 'accent' : standing === 'pending' ? 'caution' : undefined;

export const logChange = (
  machine: Pick<MachineView, 'name' | 'serial' | 'site'>,
  { number, title }: EngineeringChange,
) =>
  startEntry({
    ...namingOf(machine),
    kind: 'ec',
    task: title.includes(number) ? title : `${number}: ${title}`,
    change: { number, state: 'installed' },
  });
