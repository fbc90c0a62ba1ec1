import { computed } from 'vue';
import type { Finding } from '#shared/api/areas/decode.ts';
import { likelySerial, machineNameOf } from '#shared/logbook/match.ts';
import type { MachineNaming } from '#shared/logbook/views.ts';
import { useQuery } from '../../app/use-query.ts';

/** The machine that a capture came from: the logbook's if the serials find one, or else as the bytes describe it. */
export function useCaptureMachine(finding: () => Finding, isSimulated: () => boolean) {
  /** An emulator's model and serials are constants, and the simulator's serials are made up. */
  const fields = computed(() => {
    const { emulated, fields: all } = finding();
    if (emulated) return { tracks: [] };
    const { unitSerial: _, controlSerial: __, ...withoutSerials } = all;
    return (isSimulated() ? withoutSerials : all) as Finding['fields'];
  });
  const name = computed(() => machineNameOf(finding().family, fields.value));

  const match = useQuery('fleet.match', () => {
    const { unitSerial = null, controlSerial = null, unitEc = null } = fields.value;
    return { name: name.value, unitSerial, controlSerial, level: unitEc };
  });
  const matches = computed(() => (match.isFresh ? (match.data?.matches ?? []) : []));

  async function naming(): Promise<MachineNaming & { isGuess: boolean }> {
    if (!match.isFresh) await match.refresh();
    const [only, ...others] = matches.value;
    if (only && others.length === 0)
      return {
        machine: only.machine.name,
        serial: only.machine.serial,
        site: only.machine.site,
        isGuess: false,
      };
    const serial = only ? '' : likelySerial(fields.value);
    return { machine: name.value ?? '', serial, site: '', isGuess: serial !== '' };
  }

  return { matches, naming };
}
