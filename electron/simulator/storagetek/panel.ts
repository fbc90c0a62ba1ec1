/** The operator's keys, the lamps and the display (2.2 to 2.4). */
import { hex } from '#shared/hex.ts';
import {
  LAMPS,
  type Lamp,
  type OperatorKey,
  type PadKey,
} from '#shared/simulator/storagetek-view.ts';
import { FAULT_CODES } from '../../content/index.ts';
import type { Cache } from './cache.ts';
import type { Drive } from './drive.ts';
import type { Host } from './host.ts';
import type { Keypad } from './keypad.ts';
import { routineName, type Monitor } from './monitor.ts';
import { servoTurns } from './routines/maintenance.ts';

const NEXT_DENSITY = { system: 'pe', pe: 'gcr', gcr: 'system' } as const;
const BLANK = '    ';
const DOING: Record<string, string> = {
  load: 'Loading. A second press of LOAD/REWIND asks for a semiautomatic load. RESET stops it.',
  rewind: 'Rewinding. RESET stops it.',
  unload: 'Unloading. RESET stops it.',
};

interface Parts {
  drive: Drive;
  keypad: Keypad;
  monitor: Monitor;
  host: Host;
  cache: Cache | null;
}

export class Panel {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  reset(): void {
    const { drive, keypad, monitor, host, cache } = this.#parts;
    drive.stop();
    cache?.clear();
    Object.assign(drive, { isOnline: false, posted: null });
    monitor.options.clear();
    keypad.reset();
    host.cable.reset();
  }

  /** A second press while it is threading makes the drive wait for a hand. */
  #load(): void {
    const { drive } = this.#parts;
    if (drive.job === 'load') drive.loader.isSemiautomatic = true;
    else if (drive.transport.isLoaded)
      drive.begin('rewind', drive.guarded(drive.formatter.rewind()));
    else drive.begin('load', drive.guarded(drive.load()));
  }

  readonly #operatorKeys: Record<Exclude<OperatorKey, 'RESET'>, (drive: Drive) => void> = {
    LOAD: () => {
      this.#load();
    },
    UNLOAD: (drive) => {
      drive.formatter.isWriteStatus = false;
      drive.begin('unload', drive.guarded(drive.transport.unload()));
    },
    ONLINE: (drive) => {
      // A load that is under way is left to finish, since the drive cannot be ready without it.
      if (drive.job !== 'load') drive.stop();
      this.#parts.keypad.reset();
      Object.assign(drive, { isOnline: true, posted: null });
    },
    DENSITY: (drive) => {
      if (drive.transport.isLoaded && !drive.transport.isAtBot) return;
      drive.densityKey = NEXT_DENSITY[drive.densityKey];
      drive.formatter.density = drive.densityKey === 'gcr' ? 'gcr' : 'pe';
    },
  };

  press(key: OperatorKey | PadKey): void {
    const { drive, keypad, monitor } = this.#parts;
    const { deadKeys, stuckKeys } = drive.hardware;
    if (!drive.power.logicRuns || deadKeys.includes(key) || stuckKeys.includes(key)) return;
    if (key === 'RESET') {
      this.reset();
      return;
    }
    if (drive.isMachineCheck || (drive.isOnline && key !== 'DENSITY')) return;
    if (key === 'LOAD' || key === 'UNLOAD' || key === 'ONLINE' || key === 'DENSITY') {
      const isBusy = monitor.running !== null || keypad.state.kind === 'key-test';
      if (isBusy && key !== 'ONLINE') return;
      if (key !== 'DENSITY') drive.posted = null;
      this.#operatorKeys[key](drive);
    } else {
      if (key === 'CLEAR' && keypad.state.kind === 'idle') drive.posted = null;
      keypad.press(key);
    }
  }

  get display(): string {
    const { drive, keypad, monitor } = this.#parts;
    const { running } = monitor;
    if (!drive.power.logicRuns) return BLANK;
    if (drive.posted && drive.isMachineCheck) return ` ${drive.posted.code}`;
    if (drive.isOnline) return BLANK;
    if (keypad.display !== null) return keypad.display;
    if (running?.id.startsWith('0'))
      return `@${running.id.charAt(1)} ${running.modes?.[running.mode]?.[0] ?? ' '}`;
    if (running) return `@${running.id} `;
    return drive.posted ? ` ${drive.posted.code}` : '----';
  }

  /** While ENTER is held, a status display shows which byte comes next (9.1.2). */
  get heldDisplay(): string | null {
    const { state } = this.#parts.keypad;
    return state.kind === 'status' ? `${state.buffer}${hex(state.index, 1)}  ` : null;
  }

  get lamps(): { lit: Lamp[]; flashing: Lamp[] } {
    const { drive, host, cache, keypad } = this.#parts;
    const { transport, formatter, hardware } = drive;
    const isStranded = Boolean(cache?.failure);
    const on: Record<Lamp, boolean> = {
      READY: drive.isReady || isStranded,
      SELECT: host.isSelected,
      EOT_BOT: (transport.isAtBot && drive.job !== 'load') || transport.isAtEot,
      ONLINE: drive.isOnline,
      MACH_CHK: drive.isMachineCheck || isStranded,
      FILE_PROT: transport.isFileProtected,
      SYS_SEL: drive.densityKey === 'system',
      1600: formatter.density === 'pe',
      6250: formatter.density === 'gcr',
    };
    const { state } = keypad;
    const isOn = (lamp: Lamp, at: number) =>
      state.kind === 'key-test' ? at % 2 === Number(state.shown !== null) : on[lamp];
    const lit = LAMPS.filter(
      (lamp, at) => drive.power.logicRuns && isOn(lamp, at) && !hardware.deadLamps.includes(lamp),
    );
    return {
      lit,
      flashing: lit.filter(
        (lamp) =>
          state.kind !== 'key-test' && (lamp === 'MACH_CHK' || (lamp === 'READY' && isStranded)),
      ),
    };
  }

  #postedInWords({ code, sentence }: NonNullable<Drive['posted']>): string {
    const isMakers = FAULT_CODES.some((known) => known.code === code && known.meaning !== null);
    return `${sentence} ${isMakers ? `Code ${code} is StorageTek's own.` : `The last digit of ${code} is the simulator's, and means nothing on a real drive.`}`;
  }

  get caption(): string {
    const { drive, keypad, monitor, cache } = this.#parts;
    const { running, options } = monitor;
    if (!drive.power.logicRuns)
      return drive.power.isSwitchedOn
        ? 'The switch is on, but the panel is dark.'
        : 'The drive is switched off.';
    if (drive.posted && drive.isMachineCheck)
      return `Machine check. ${this.#postedInWords(drive.posted)} Only RESET works now.`;
    if (cache?.failure)
      return 'A buffered record could not be written. The host must read the sense and reset before anything else.';
    if (drive.isOnline)
      return 'Online: the display is blank and the keypad is locked. RESET takes the drive offline.';
    if (keypad.caption !== null) return keypad.caption;
    if (running) {
      const mode = running.modes?.[running.mode]?.[1];
      const motor =
        running.id === '09' && running.mode > 0
          ? servoTurns(drive, running.mode)
            ? ' The motor turns.'
            : ' Nothing turns.'
          : '';
      return `Running ${running.id}, ${routineName(running.id)}${mode ? `: ${mode}` : ''}.${motor} ${mode ? 'ENTER steps on. ' : ''}RESET stops it, and memory can be read meanwhile.`;
    }
    if (drive.posted)
      return `${this.#postedInWords(drive.posted)} Routines A, B and C show its status.`;
    if (drive.loader.wantsHand) return 'The drive is waiting for the leader to be fed by hand.';
    const chosen = options.size > 0 ? ` Set for the next test: ${[...options].join(', ')}.` : '';
    const next = drive.transport.isLoaded
      ? 'ON LINE gives it to the host'
      : drive.transport.reel
        ? 'LOAD/REWIND loads the tape'
        : 'Mount a reel';
    return (
      DOING[drive.job ?? ''] ?? `Offline and idle. ${next}, or ENTER DIAG runs a routine.${chosen}`
    );
  }
}
