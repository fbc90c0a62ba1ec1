/** The page's side of the API, whichever host is behind it. */
import { createEventHook } from '@vueuse/core';
import { typedCall, valueOf, type Bridge } from '#shared/api/bridge.ts';
import type { AppEvent } from '#shared/api/contract.ts';
import type { FileRef } from '#shared/api/method.ts';
import { browserBridge } from './browser-bridge.ts';

declare global {
  interface Window {
    /** Put there by the desktop's preload script. */
    loadpoint?: Bridge<File>;
  }
}

const bridge = window.loadpoint ?? browserBridge();

/** A copy without Vue's proxies, which IPC cannot clone. */
export const plain = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export const call = typedCall((name, args) => bridge.call(name, plain(args)));

const events = createEventHook<[AppEvent]>();
bridge.onEvent((event) => void events.trigger(event));

/** Listens for as long as the calling component or store lives. */
export const onHostEvent = events.on;

export const pickFile = async (): Promise<FileRef | null> => valueOf(await bridge.pickFile());
export const adoptFile = async (file: File): Promise<FileRef> =>
  valueOf(await bridge.adoptFile(file));
export const saveFile = async (file: FileRef): Promise<boolean> =>
  valueOf(await bridge.saveFile(plain(file)));
