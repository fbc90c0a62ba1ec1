import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { codeOf } from '../files/system-errors.ts';
import { replyTo } from '../services/gateway.ts';
import { backupCommands } from './backup.ts';
import { decodeCommand } from './decode.ts';
import { logCommands } from './log.ts';
import { mapCommands } from './map.ts';
import { pmCommands } from './pm.ts';
import { referenceCommands } from './reference.ts';
import { serveCommand } from './serve.ts';
import { simCommands } from './sim.ts';
import { tapeCommands } from './tape.ts';
import { Terminal } from './terminal.ts';
import { workbenchCommands } from './workbench.ts';

const GROUPS = [
  serveCommand,
  decodeCommand,
  referenceCommands,
  mapCommands,
  logCommands,
  backupCommands,
  pmCommands,
  tapeCommands,
  simCommands,
  workbenchCommands,
];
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
  for (const addGroup of GROUPS) addGroup(program, terminal);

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
