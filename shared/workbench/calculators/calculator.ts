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

/** An input that the calculator needs was left empty. */
export class MissingInput extends Problem {
  readonly key: string;

  constructor(key: string, sentence: string) {
    super('invalid', sentence);
    this.key = key;
  }
}

const decimalOf = (text: string): number => (/^\d*\.?\d+$/.test(text) ? Number(text) : NaN);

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
    if (!this.has(key)) throw new MissingInput(key, `${label}: give ${wanted}.`);
    throw new Problem('invalid', `${label}: give ${wanted}, not "${excerpt(this.text(key))}".`);
  }

  /** Separated by spaces, commas or plus signs. What is not a plain decimal number is NaN. */
  numbers(key: string): number[] {
    return this.text(key)
      .split(/[\s,+]+/)
      .filter(Boolean)
      .map(decimalOf);
  }

  number(key: string, min: number, max: number): number {
    const value = decimalOf(this.text(key));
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

  oneOf<Choice extends string>(key: string, choices: readonly Choice[]): Choice {
    return (
      choices.find((choice) => choice.toLowerCase() === this.text(key).toLowerCase()) ??
      this.refuse(key, listOf(choices, 'or'))
    );
  }

  /** One of the input's own choices. */
  choice(key: string): string {
    return this.oneOf(key, this.#inputs.find((each) => each.key === key)?.choices ?? []);
  }
}
