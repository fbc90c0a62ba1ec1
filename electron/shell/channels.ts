/** The IPC channels between the preload script and the main process. */
export const Channel = {
  call: 'loadpoint:call',
  event: 'loadpoint:event',
  pickFile: 'loadpoint:pick-file',
  adoptFile: 'loadpoint:adopt-file',
  saveFile: 'loadpoint:save-file',
} as const;
