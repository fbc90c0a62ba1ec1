/** Puts 3420-8 no. 82214 in the logbook. */
export function installModel8(cli, date) {
  const machine = ['--machine', '3420-8', '--serial', '82214', '--site', 'North'];
  cli('log', 'add', ...machine, '--kind', 'install', '--meter', '100', '--date', date);
}
