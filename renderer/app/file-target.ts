import { onScopeDispose, shallowReactive } from 'vue';
import type { FileRef } from '#shared/api/method.ts';

interface FileTarget {
  /** Completes "Drop the file to …". */
  purpose: string;
  take: (file: FileRef) => unknown;
}

/** Those who would take a dropped or opened file. The last to ask gets it. */
export const fileTargets = shallowReactive<FileTarget[]>([]);

export function useFileTarget(purpose: string, take: FileTarget['take']): void {
  const target = { purpose, take };
  fileTargets.push(target);
  onScopeDispose(() => fileTargets.splice(fileTargets.indexOf(target), 1));
}
