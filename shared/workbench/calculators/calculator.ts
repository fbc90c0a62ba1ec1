/** A calculator is its inputs and a function. The screen's form and the command's flags are both made from this. */
import { Problem } from '../../problem.ts';
import { excerpt, grouped, listOf } from '../../words.ts';

export interface Input {
  key: string;
  label: string;
  /** What the form starts with. An input whose label begins "Or" or "If" may be left out. */
  example: string;
  choices?: readonly string[];
}

export interface Answer {
  /** For a script. */
  fields: Record<string, unknown>;
  lines: [label: string, text: string][];
}

export interface Calculator {
  id: string;
  title: string;
  source: string;
  machines: string[];
  inputs: Input[];
  run: (given: Given) => Answer;
}

export const input = (
  key: string,
  label: string,
  example = '',
  choices?: readonly (string | number)[],
): Input => ({ key, label, example, ...(choices && { choices: choices.map(String) }) });

/** What was typed, read as the calculator needs it. */
export class Given {
  readonly #inputs: readonly Input[];
  readonly #values: Partial<Record<string, string>>;

  constructor(inputs: readonly Input[], values: Partial<Record<string, string>>) {
    this.#inputs = inputs;
    this.#values = values;
  }

  has(key: string): boolean {
    return this.text(key) !== '';
  }

  text(key: string): string {
    return this.#values[key]?.trim() ?? '';
  }

  refuse(key: string, wanted: string): never {
    const label =
      this.#inputs.find((each) => each.key === key)?.label.replace(/^(Or|If known,) /, '') ?? key;
    throw new Problem(
      'invalid',
      `${label}: give ${wanted}${this.has(key) ? `, not "${excerpt(this.text(key))}"` : ''}.`,
    );
  }

  number(key: string, min: number, max: number): number {
    const value = /^\d*\.?\d+$/.test(this.text(key)) ? Number(this.text(key)) : NaN;
    return value >= min && value <= max
      ? value
      : this.refuse(key, `a number from ${grouped(min)} to ${grouped(max)}`);
  }

  whole(key: string, min: number, max: number): number {
    const value = this.number(key, min, max);
    return Number.isInteger(value)
      ? value
      : this.refuse(key, `a whole number from ${grouped(min)} to ${grouped(max)}`);
  }

  hex(key: string, digits: number): number {
    const text = this.text(key).replace(/[\s,]/g, '');
    return new RegExp(`^[0-9a-f]{${digits}}$`, 'i').test(text)
      ? parseInt(text, 16)
      : this.refuse(key, `${digits} hex ${digits === 1 ? 'digit' : 'digits'}`);
  }

  choice<Choice extends string = string>(key: string): Choice {
    const { choices = [] } = this.#inputs.find((each) => each.key === key) ?? {};
    return (choices.find((choice) => choice.toLowerCase() === this.text(key).toLowerCase()) ??
      this.refuse(key, listOf(choices, 'or'))) as Choice;
  }
}
