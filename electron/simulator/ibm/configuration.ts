/** What a `machine` line asks for: units, controls and their features (MLM 40-004, 58-050). */
import { CONTROL_FEATURES, SWITCHING } from '#shared/workbench/site-plan.ts';
import { Problem } from '#shared/problem.ts';
import type { ModeId } from '#shared/recording/modes.ts';
import { UNIT_MODELS, type UnitModel, type UnitModelId } from '#shared/workbench/tape-units.ts';
import { keyOf, oneOf, optionsIn } from '../words.ts';

const UNIT_FEATURES = ['seven-track', 'dual-density', '6250-only'] as const;

export interface UnitConfiguration extends UnitModel {
  name: string;
  id: UnitModelId;
  /** The modes that it can record in. The first is the one it uses unless told otherwise. */
  modes: [ModeId, ...ModeId[]];
}

export interface Configuration {
  name: string;
  is2400: boolean;
  units: UnitConfiguration[];
  controls: number;
  channels: ('A' | 'B')[];
  hasNrzi: boolean;
  hasSevenTrack: boolean;
}

function modesOf(id: UnitModelId, feature: string | undefined): UnitConfiguration['modes'] {
  const { has6250 } = UNIT_MODELS[id];
  const refuse = (models: string): never => {
    throw new Problem('invalid', `The ${id} cannot have ${feature ?? ''}: only ${models} can.`);
  };
  const isNrziOnly = /^2401-[123]$/.test(id);
  if (feature === 'seven-track')
    return has6250 || /^2401-[456]$/.test(id)
      ? refuse('3420 models 3, 5 and 7 and 2401 models 1 to 3')
      : ['seven-800', 'seven-556', 'seven-200'];
  if (feature === '6250-only') return has6250 ? ['gcr'] : refuse('3420 models 4, 6 and 8');
  if (has6250) return ['gcr', 'pe'];
  if (feature) return isNrziOnly ? refuse('a 3420 and 2401 models 4 to 6') : ['pe', 'nrzi'];
  return isNrziOnly || id === '2401' ? ['nrzi'] : ['pe'];
}

function unitOf([model, ...features]: string[]): UnitConfiguration {
  const id = keyOf(model, UNIT_MODELS, 'The tape unit');
  if (features.length > 1)
    throw new Problem('invalid', `A unit can have only one of ${UNIT_FEATURES.join(', ')}.`);
  const feature = features[0] && oneOf(features[0], UNIT_FEATURES, "The unit's feature");
  return { ...UNIT_MODELS[id], id, name: [id, ...features].join(' '), modes: modesOf(id, feature) };
}

/** As in "3420-8 two-channel switch=2x8 more=3420-5/dual-density,3420-6 control=basic". */
export function configurationOf(words: string[]): Configuration {
  const isOption = (word: string) => word.includes('=') || word === 'two-channel';
  const options = optionsIn(words.filter(isOption), ['two-channel', 'switch', 'more', 'control']);
  const units = [
    words.filter((word) => !isOption(word)),
    ...(options.more?.split(',').map((unit) => unit.split('/')) ?? []),
  ].map(unitOf);
  const [controls = 1, most = 8] = oneOf(options.switch ?? '1x8', SWITCHING, 'The switching')
    .split('x')
    .map(Number);
  const is2400 = units.some(({ id }) => id.startsWith('24'));
  if (units.length > most)
    throw new Problem('invalid', `This subsystem can have at most ${most} units.`);
  if (is2400 && (controls > 1 || units.some(({ id }) => id.startsWith('34'))))
    throw new Problem(
      'invalid',
      '2400 series units need a control of their own, without device switching.',
    );
  const control = options.control && oneOf(options.control, CONTROL_FEATURES, 'The control');
  const needs = (mode: ModeId) => units.some(({ modes }) => modes.includes(mode));
  const hasSevenTrack = control ? control === 'seven-track' : needs('seven-800');
  return {
    name: words.join(' ').toLowerCase(),
    is2400,
    units,
    controls,
    channels: 'two-channel' in options ? ['A', 'B'] : ['A'],
    hasSevenTrack,
    hasNrzi: hasSevenTrack || (control ? control === 'nine-track-nrzi' : needs('nrzi')),
  };
}
