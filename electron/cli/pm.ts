import type { DueTask } from '#shared/api/areas/pm.ts';
import { table, type CommandGroup } from './command.ts';

const taskRow = ({
  due,
  dueMeter,
  overdue,
  site,
  machine,
  serial,
  interval,
  task,
}: DueTask): string[] => [
  due ?? (dueMeter === null ? 'by meter' : `at ${dueMeter} h`),
  overdue ? 'overdue' : '',
  ...[site, machine, serial, interval, task],
];

export const pmCommands: CommandGroup = (program, terminal) => {
  program
    .command('pm')
    .description('preventive maintenance')
    .command('due')
    .description('list the tasks that are due')
    .option('--on <day>', 'as of this day (YYYY-MM-DD) rather than today')
    .option('--serial <serial>')
    .option('--all', 'include what is not due yet')
    .option('--ics <file>', 'also write the listed tasks as an iCalendar file')
    .action(
      async ({
        ics,
        ...selection
      }: {
        on?: string;
        serial?: string;
        all?: boolean;
        ics?: string;
      }) => {
        const due = await terminal().call('pm.due', selection);
        if (ics) await terminal().deliver(await terminal().call('pm.calendar', selection), ics);
        if (ics !== '-')
          await terminal().print(due, () => table(due.tasks.map(taskRow)) || 'Nothing is due.');
      },
    );
};
