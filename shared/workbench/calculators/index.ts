import { Given, type Answer, type Calculator } from './calculator.ts';
import { INSTALLATION } from './installation.ts';
import { SERVICE } from './service.ts';

export const CALCULATORS: readonly Calculator[] = [...INSTALLATION, ...SERVICE];

export const calculate = (
  { inputs, run }: Calculator,
  values: Partial<Record<string, string>>,
): Answer => run(new Given(inputs, values));
