import { InvalidArgumentError } from 'commander';
import { Problem } from '#shared/problem.ts';
import type { CommandGroup } from './command.ts';

function portNumber(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

/** The handlers stay, because npm passes on a Ctrl+C that the terminal has already sent. */
const interruption = () =>
  new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });

export const serveCommand: CommandGroup = (program, terminal) => {
  program
    .command('serve')
    .description('serve the console to a browser on this machine')
    .option('--port <n>', 'the port; by default, any that is free', portNumber)
    .option('--no-open', 'do not open a browser')
    .action(async ({ port = 0, open }: { port?: number; open: boolean }) => {
      const { gateway } = terminal();
      const stopped = interruption();
      await gateway.context.logbook().catch((error: unknown) => {
        // The console is where a damaged logbook is restored, so that must not keep it from starting.
        if (!(error instanceof Problem && error.code === 'damaged')) throw error;
        terminal().say(error.message);
      });
      const { address, stop } = await (await import('../web/server.ts')).startServer(gateway, port);
      await terminal().write(`${terminal().json ? JSON.stringify({ address }) : address}\n`);
      terminal().say('Loadpoint is running at that address. Ctrl+C stops it.');
      // Where there is no browser to open, the printed address serves.
      if (open)
        void import('open')
          .then(async (opener) => (await opener.default(address)).on('error', () => undefined))
          .catch(() => undefined);
      await stopped;
      await stop();
    });
};
