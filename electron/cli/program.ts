import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { codeOf } from '../files/system-errors.ts';
import { replyTo } from '../services/gateway.ts';
import type { CommandGroup } from './command.ts';
import { Terminal } from './terminal.ts';

/** Each group under the commands that it adds, so that a start pays only for the one it needs. */
const GROUPS: [names: string[], load: () => Promise<CommandGroup>][] = [
  [['serve'], async () => (await import('./serve.ts')).serveCommand],
  [['decode'], async () => (await import('./decode.ts')).decodeCommand],
  [['search', 'fault', 'register'], async () => (await import('./reference.ts')).referenceCommands],
  [['map'], async () => (await import('./map.ts')).mapCommands],
  [['log'], async () => (await import('./log.ts')).logCommands],
  [['log'], async () => (await import('./backup.ts')).backupCommands],
  [['pm'], async () => (await import('./pm.ts')).pmCommands],
  [['tape'], async () => (await import('./tape.ts')).tapeCommands],
  [['sim'], async () => (await import('./sim.ts')).simCommands],
  [['calc', 'micro'], async () => (await import('./workbench.ts')).workbenchCommands],
];

function groupsFor([first = '']: string[]): Promise<CommandGroup[]> {
  const named = GROUPS.filter(([names]) => names.includes(first));
  return Promise.all((named.length > 0 ? named : GROUPS).map(([, load]) => load()));
}

const WRONG_USAGE = 2;

/** Gives the exit status. */
export async function run(args: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early, which is no error.
  process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1));
  const program = new Command('loadpoint')
    .description('A maintenance console for half-inch tape subsystems.')
    .version(version)
    .option('--json', 'print one JSON document')
    .option('--data <dir>', 'the data folder (or set LOADPOINT_DATA)')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  let opened: Terminal | undefined;
  const terminal = () => (opened ??= new Terminal(program.opts()));
  for (const addGroup of await groupsFor(args)) addGroup(program, terminal);

  const reply = await replyTo(async () => {
    try {
      await program.parseAsync(args, { from: 'user' });
      return terminal().status;
    } catch (error) {
      if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
      throw error;
    } finally {
      await opened?.gateway.context.close();
    }
  });
  if (reply.ok) return reply.value;
  const { code, message } = reply;
  terminal().say(message);
  if (terminal().json && !terminal().hasPrinted)
    await terminal().print({ error: { code, message } }, () => '');
  return 1;
}
