/** A MAP in the numbered form of a printed manual. */
import { FEATURE_NAMES } from '../machines.ts';
import { limitsInWords } from '../schedule/tolerance.ts';
import { listOf } from '../words.ts';
import { byId, type Library } from './bundle.ts';
import { linksOf } from './links.ts';
import type { MapDocument, Outcome, Step } from './schema.ts';

export const OUTCOME_NAMES: Record<Outcome, string> = {
  repaired: 'Repair verified',
  'changed-symptom': 'The symptom has changed',
  escalate: 'Escalate',
};

export interface ListedStep {
  id: string;
  number: number;
  title: string;
  text: string;
  danger: string | undefined;
  caution: string | undefined;
  pages: string[];
  answers: { label: string; number: number }[];
}

function wordsOf(step: Step, library: Library): { title: string; text?: string } {
  switch (step.kind) {
    case 'branch':
      if ('machines' in step.if)
        return { title: `Is the machine a ${listOf(step.if.machines, 'or')}?` };
      if ('feature' in step.if)
        return { title: `Does the machine have this feature: ${FEATURE_NAMES[step.if.feature]}?` };
      return {
        title: `Was your answer about "${step.if.remembered.replaceAll('-', ' ')}" ${step.if.is.replaceAll('-', ' ')}?`,
      };
    case 'call': {
      const callee = byId(library.maps, step.map, 'MAP');
      const entry = callee.entries.find(({ id }) => id === step.entry);
      return {
        title: `${step.next ? 'Do' : 'Go to'} “${callee.title}”${entry ? `, at “${entry.title}”` : ''}.`,
      };
    }
    case 'return':
      return { title: 'Go back to the step that sent you here.' };
    case 'end':
      return {
        title: `${OUTCOME_NAMES[step.outcome]}: ${step.title}`,
        text: `${step.text ?? ''}\nGo to End of call.`,
      };
    case 'measure':
      return {
        title: step.title,
        text: `${step.text ?? ''}\nLimits: ${limitsInWords(byId(library.tolerances, step.tolerance, 'tolerance'))}.`,
      };
    case 'swap':
      return {
        title: step.title,
        text: `${step.text ?? ''}\nRetest: ${step.retest} If that did not cure it, put the original back.`,
      };
    default:
      return { title: step.title, text: step.text ?? '' };
  }
}

export function listSteps(map: MapDocument, library: Library): ListedStep[] {
  const ids = Object.keys(map.steps);
  return Object.entries(map.steps).map(([id, step], index) => {
    const { title, text = '' } = wordsOf(step, library);
    const {
      danger,
      caution,
      pages = [],
    } = 'title' in step ? step : { danger: undefined, caution: undefined };
    const answers = linksOf(step).map(({ label, to }) => ({ label, number: ids.indexOf(to) + 1 }));
    return { id, number: index + 1, title, text: text.trim(), danger, caution, pages, answers };
  });
}
