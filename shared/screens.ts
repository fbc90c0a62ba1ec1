/** The screens of the rail, in order. The desktop's menu and the shortcuts follow the same list. */
export const SCREENS = [
  { path: '/today', name: 'Today' },
  { path: '/decode', name: 'Decode' },
  { path: '/troubleshoot', name: 'Troubleshoot' },
  { path: '/simulator', name: 'Simulator' },
  { path: '/logbook', name: 'Logbook' },
  { path: '/reference', name: 'Reference' },
  { path: '/tapes', name: 'Tapes' },
] as const;
