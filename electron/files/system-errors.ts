import { Problem, messageOf } from '#shared/problem.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk is full, or takes no file so large',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  EEXIST: 'a file is in the way',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
  EIO: 'the disk reports an error',
};

export const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : '';

/** `doing` completes "Cannot …", as in "read site.log". */
export function systemProblem(doing: string, error: unknown): Problem {
  if (error instanceof Problem) return error;
  return new Problem('system', `Cannot ${doing}: ${CAUSES[codeOf(error)] ?? messageOf(error)}.`);
}

export async function attempt<Result>(
  doing: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw systemProblem(doing, error);
  }
}
