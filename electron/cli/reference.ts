import type { FaultAnswer } from '#shared/api/areas/faults.ts';
import { machineName } from '#shared/machines.ts';
import { Problem } from '#shared/problem.ts';
import { KIND_NAMES } from '#shared/reference/article.ts';
import { decodeRegister, type RegisterBit } from '#shared/reference/registers.ts';
import { countOf } from '#shared/words.ts';
import { choice, hexOption, indented, table, type CommandGroup } from './command.ts';

function faultInWords({
  code,
  meaning,
  origin,
  source,
  candidates,
  frus,
  maps,
  notes,
}: FaultAnswer): string {
  const [nearest, ...others] = candidates;
  return [
    meaning
      ? `${code}: ${meaning} (${origin}: ${source})`
      : `${code}: its meaning is in StorageTek’s Fault Code Dictionary, which you can import.`,
    ...(nearest
      ? [
          `Routine ${nearest.routine}, ${nearest.name}, return code ${nearest.returnCode}. ${nearest.tests}`,
        ]
      : []),
    ...(frus.length > 0 ? [`Parts: ${frus.join(', ')}`] : []),
    ...(others.length > 0
      ? [
          `It could also be:\n${indented(table(others.map(({ routine, returnCode, name }) => [`routine ${routine}`, `return code ${returnCode}`, name])))}`,
        ]
      : []),
    ...notes,
    ...maps.map((id) => `MAP: loadpoint map show ${id}`),
  ].join('\n');
}

const bitRow = ({ place, name, value, asserted }: RegisterBit): string[] => [
  place,
  name,
  asserted === null ? String(value) : asserted ? 'on' : 'off',
];

export const referenceCommands: CommandGroup = (program, terminal) => {
  program
    .command('search')
    .description('find a code, bit, page, part, MAP, machine or log entry')
    .argument('<words...>')
    .option('--machine <model>', 'leave out what does not apply to this model')
    .action(async (words: string[], { machine }: { machine?: string }) => {
      const found = await terminal().call('reference.search', {
        text: words.join(' '),
        machine: machine ? machineName(machine) : null,
      });
      await terminal().print(
        found,
        () =>
          table(
            found.results.map(({ kind, title, detail }) => [
              KIND_NAMES[kind][0],
              `${title} — ${detail}`,
            ]),
          ) || 'Nothing was found.',
      );
    });

  const fault = program
    .command('fault')
    .description('look up a 292X fault code')
    .argument('<code>', 'three hex digits')
    .option(
      '--microcode <level>',
      'the level at address 1FFA, to check the dictionary’s edition',
      hexOption(4),
    )
    .option('--routine <hh>', 'the routine that failed, where it is known', hexOption(2))
    .addOption(choice('--interface <kind>', 'the drive’s interface', ['stk', 'pertec']))
    .action(
      async (
        code: string,
        options: { microcode?: string; routine?: string; interface?: 'stk' | 'pertec' },
      ) => {
        const answer = await terminal().call('faults.lookup', { code, ...options });
        await terminal().print(answer, () => faultInWords(answer));
        terminal().say(...answer.warnings);
      },
    );

  fault
    .command('import')
    .description('import your own table: code, meaning, frus, and optionally interface and edition')
    .argument('<file>', 'CSV or xlsx')
    .option('--encoding <name>', 'for a file that is neither Unicode nor Windows-1252')
    .action(async (path: string, options: { encoding?: string }) => {
      const result = await terminal().call('faults.import', {
        file: await terminal().input(path),
        ...options,
      });
      await terminal().print(result, () => `Imported ${countOf(result.imported, 'code')}.`);
      terminal().say(...result.notes);
      if (result.errors.length > 0) terminal().failRows(result.errors);
    });

  program
    .command('register')
    .description('decode a byte probed at a 292X address')
    .argument('<address>', 'four hex digits', hexOption(4))
    .argument('<byte>', 'two hex digits', hexOption(2))
    .action(async (address: string, byte: string) => {
      const { meanings } = await terminal().call('reference.address', { address });
      const uses = meanings.flatMap(({ map, registers }) =>
        registers.map((register) => ({ map: map.title, register })),
      );
      const registers = [...Map.groupBy(uses, ({ register }) => register)].map(
        ([register, same]) => {
          const { name, access, doubt = null, origin, source } = register;
          return {
            name,
            access,
            cards: same.map(({ map }) => map),
            bits: decodeRegister(register, parseInt(byte, 16)),
            doubt,
            origin,
            source,
          };
        },
      );
      if (registers.length === 0)
        throw new Problem('not-found', `No 292X has a register at ${address}.`);
      await terminal().print({ address, byte, registers }, () =>
        registers
          .map(({ name, access, cards, bits, doubt }) =>
            [
              `${name} (${access}): ${cards.join('; ')}`,
              indented(table(bits.map(bitRow))),
              doubt && `In doubt: ${doubt}`,
            ]
              .filter(Boolean)
              .join('\n'),
          )
          .join('\n\n'),
      );
    });
};
