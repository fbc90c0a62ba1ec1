import { messageOf } from '#shared/problem.ts';

/** For a result that is worked out as the user types: it, or why there is none. */
export function attempted<Value>(work: () => Value): { value: Value | null; error: string } {
  try {
    return { value: work(), error: '' };
  } catch (error) {
    return { value: null, error: messageOf(error) };
  }
}
