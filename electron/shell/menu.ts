import { Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { SCREENS } from '#shared/screens.ts';
import type { Context } from '../services/context.ts';
import { pickFile } from './ipc.ts';

export function installMenu(window: BrowserWindow, context: Context): void {
  const go = (label: string, to: string, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    ...(accelerator && { accelerator }),
    click: () => {
      context.emit({ type: 'navigate', to });
    },
  });
  const openFile = async () => {
    const file = await pickFile(window, context.shelf);
    if (file) context.emit({ type: 'open-file', file });
  };
  const isMac = process.platform === 'darwin';
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: () => void openFile() },
        go('New Log Entry', '/logbook/new', 'CmdOrCtrl+N'),
        { type: 'separator' },
        go('Import, Export and Backups', '/logbook/data'),
        { label: 'Show Data Folder', click: () => void shell.openPath(context.dataFolder) },
        { type: 'separator' },
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&Go',
      submenu: [
        {
          label: 'Search…',
          accelerator: 'CmdOrCtrl+K',
          click: () => {
            context.emit({ type: 'search' });
          },
        },
        { type: 'separator' },
        ...SCREENS.map(({ name, path }, index) => go(name, path, `CmdOrCtrl+${index + 1}`)),
        { type: 'separator' },
        {
          label: 'Back',
          accelerator: isMac ? 'Cmd+[' : 'Alt+Left',
          click: () => {
            window.webContents.navigationHistory.goBack();
          },
        },
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { type: 'separator' },
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
