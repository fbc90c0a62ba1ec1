/**
 * The YAML files beside this one, which the build turns into data. They are held against their
 * schemas by the tests, so that no start of the program has to.
 */
import type {
  Chart,
  Theory,
  EngineeringChange,
  Edition,
  FaultCode,
  IndexTopic,
  MemoryMap,
  PlanTask,
  Register,
  Routine,
} from '#shared/reference/schema.ts';

const all = <Item>(files: Record<string, Item[] | Item>): Item[] =>
  Object.values(files).flat() as Item[];

export { LIBRARY } from './library.ts';

export const ROUTINES = all(
  import.meta.glob<Routine[]>('./routines/*.yaml', { eager: true, import: 'default' }),
);
export const FAULT_CODES = all(
  import.meta.glob<FaultCode[]>('./fault-codes/*.yaml', { eager: true, import: 'default' }),
);
export const EDITIONS = all(
  import.meta.glob<Edition[]>('./editions/*.yaml', { eager: true, import: 'default' }),
);
export const MEMORY_MAPS = all(
  import.meta.glob<MemoryMap>('./memory-maps/*.yaml', { eager: true, import: 'default' }),
);
export const REGISTERS = all(
  import.meta.glob<Register[]>('./registers/*.yaml', { eager: true, import: 'default' }),
);
export const IBM_INDEX = all(
  import.meta.glob<IndexTopic[]>('./ibm-index/*.yaml', { eager: true, import: 'default' }),
);
export const PLAN_TASKS = all(
  import.meta.glob<PlanTask[]>('./plans/*.yaml', { eager: true, import: 'default' }),
);
export const CHANGES = all(
  import.meta.glob<EngineeringChange[]>('./changes/*.yaml', { eager: true, import: 'default' }),
);
export const CHARTS = all(
  import.meta.glob<Chart[]>('./charts/*.yaml', { eager: true, import: 'default' }),
);
export const THEORY = all(
  import.meta.glob<Theory[]>('./theory/*.yaml', { eager: true, import: 'default' }),
);
