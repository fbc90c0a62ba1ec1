import { Problem } from '#shared/problem.ts';

/** Gives the work's result, or null if it was refused with a sentence. Any other error is thrown. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return null;
  }
}
