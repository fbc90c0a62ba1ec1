import { Problem } from '../problem.ts';
import type { AppEvent, Call, MethodName, Reply, ResultOf } from './contract.ts';
import type { FileRef } from './method.ts';

/** What a host gives the page. `PageFile` is the DOM's File, which this folder may not name. */
export interface Bridge<PageFile> {
  call: (name: string, args: unknown) => Promise<Reply>;
  onEvent: (listener: (event: AppEvent) => void) => void;
  /** Null if the user cancels. */
  pickFile: () => Promise<Reply<FileRef | null>>;
  /** For a file that was dropped on the page. */
  adoptFile: (file: PageFile) => Promise<Reply<FileRef>>;
  /** False if the user cancels. */
  saveFile: (file: FileRef) => Promise<Reply<boolean>>;
}

export function valueOf<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw new Problem(reply.code, reply.message);
  return reply.value;
}

/** Puts the contract's types on a transport, and turns failed replies back into problems. */
export const typedCall =
  (send: Bridge<never>['call']): Call =>
  async <Name extends MethodName>(name: Name, args: unknown) =>
    valueOf(await send(name, args)) as ResultOf<Name>;
