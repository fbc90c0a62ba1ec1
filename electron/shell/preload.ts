/** Runs sandboxed, so it is built as one CommonJS script that requires only Electron. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '#shared/api/bridge.ts';
import type { AppEvent } from '#shared/api/contract.ts';
import { Channel } from './channels.ts';

const bridge: Bridge<File> = {
  call: (name, args) => ipcRenderer.invoke(Channel.call, name, args),
  onEvent: (listener) => {
    ipcRenderer.on(Channel.event, (_, event: AppEvent) => {
      listener(event);
    });
  },
  pickFile: () => ipcRenderer.invoke(Channel.pickFile),
  // Only a file that the user dropped has a path; one that the page makes up has none.
  adoptFile: (file) => ipcRenderer.invoke(Channel.adoptFile, webUtils.getPathForFile(file)),
  saveFile: (file) => ipcRenderer.invoke(Channel.saveFile, file),
};

contextBridge.exposeInMainWorld('loadpoint', bridge);
