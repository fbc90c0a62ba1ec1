/** What the memory-mapped registers show of the drive, by their mnemonics. Any other reads as all off. */
import { maskOf } from '#shared/recording/character.ts';
import { TRACKS } from '#shared/sense/tracks.ts';
import { PAD_KEYS } from '#shared/simulator/storagetek-view.ts';
import type { Cache } from './cache.ts';
import type { Drive } from './drive.ts';
import { Reject } from './ending.ts';
import { microcodeLevel } from './host-interface.ts';
import { Memory, type Signals } from './memory.ts';
import { tracksWithSignal } from './scope.ts';

export interface HostLines {
  commandLines: number;
  isSelected: boolean;
}

const KEY_COLUMNS = 4;
const TACH_COUNTS_AN_INCH = 160;

const perTrack = (name: string, tracks: number): Record<string, boolean> =>
  Object.fromEntries(TRACKS.map((track) => [`${name} ${track}`, (tracks & maskOf(track)) !== 0]));

const REGISTERS: Record<string, (drive: Drive, host: HostLines, cache: Cache | null) => Signals> = {
  KBDATA: ({ hardware }) =>
    Object.fromEntries(
      PAD_KEYS.flatMap((key, at) =>
        hardware.stuckKeys.includes(key) ? [[`Column ${at % KEY_COLUMNS}`, true]] : [],
      ),
    ),
  PCREAD: ({ transport, hardware }) =>
    (hardware.capstanTachWorks ? Math.round(transport.tape.inches * TACH_COUNTS_AN_INCH) : 0) |
    hardware.servoRegisterStuck,
  VR: ({ transport, hardware }) =>
    (hardware.capstanTachWorks ? Math.round(Math.abs(transport.tape.ips)) : 0) |
    hardware.servoRegisterStuck,
  READMPOS: ({ transport, hardware }) => transport.armCount('upper') | hardware.servoRegisterStuck,
  READFPOS: ({ transport, hardware }) => transport.armCount('lower') | hardware.servoRegisterStuck,
  THRDREAD: ({ transport }) =>
    transport.state === 'empty' ? 0 : Math.round(transport.tape.inches / 16),
  SRVOSENS({ transport, power, missedWatchdog }) {
    const upper = transport.armCount('upper');
    const lower = transport.armCount('lower');
    const phaseA = (count: number) => ((count + 1) & 2) !== 0;
    return {
      MPHSA: phaseA(upper),
      MPHSB: (upper & 2) !== 0,
      FPHSA: phaseA(lower),
      FPHSB: (lower & 2) !== 0,
      WDERR: missedWatchdog,
      LOOPF: transport.emergency === 'loop-out',
      PWRF: power.hasFailed,
    };
  },
  DIAGSERV: ({ transport: { tape } }) => ({
    MPU: tape.ips > 0,
    FPU: tape.ips > 0,
    MPD: tape.ips < 0,
    FPD: tape.ips < 0,
  }),
  SENSORS: ({ transport, hardware }) => ({
    EOT: transport.isAtEot,
    BOT: transport.isAtBot,
    TAPE: transport.seesTape,
    LEADR: transport.isBlowerOn && transport.canSeeLeader,
    FILEP: !transport.isLoaded || transport.isFileProtected,
    ERROR: hardware.sensorCircuitLeaks,
  }),
  CURRNTM({ transport, formatter, hardware }) {
    const isOn = formatter.isWriteStatus || hardware.writeCurrentStuckOn;
    return {
      WRTAL: isOn && hardware.writeDriversDead === 0,
      ERS: formatter.isWriteStatus && hardware.eraseCurrent > 0.5,
      WROFF: !isOn,
      XTEND: transport.seesArmsExtended,
      FINDX: transport.armIndex('lower'),
      MINDX: transport.armIndex('upper'),
    };
  },
  DTREG: ({ formatter }) => perTrack('Dead track', formatter.last.deadTracks),
  PHASREG: ({ formatter }) => perTrack('Phase pointer', formatter.last.deadTracks),
  AMPSREG: (drive) => perTrack('Amplitude sensor', tracksWithSignal(drive)),
  DPSTATA: ({ formatter: { last }, hardware }) => ({
    WTMCK: last.errors.includes('Write Tape Mark Check'),
    UNCOR: last.errors.includes('Uncorrectable Error'),
    PRTRC: last.errors.includes('Partial Record'),
    MTE: last.errors.includes('Multiple Track Error'),
    RDCOR: last.corrected > 0,
    ENDCK: last.errors.includes('End of Data Check') || hardware.statusBitsStuck !== 0,
    VELCK: last.errors.includes('Velocity Error'),
  }),
  DPSTATB: ({ formatter: { last } }) => ({
    REJ: last.rejectCode !== 0,
    IDCHK: last.rejectCode === Reject.IdBurst,
    CRC: last.errors.includes('CRC Error'),
  }),
  DPSTATC(drive) {
    const { formatter, transport } = drive;
    const hasId =
      transport.isLoaded && transport.tape.inches > 0 && transport.reel?.mode === formatter.density;
    const isDead = formatter.last.deadTracks > 0xff;
    return {
      PEID: hasId && formatter.density === 'pe',
      GCRID: hasId && formatter.density === 'gcr',
      TMS: formatter.last.tapeMark,
      NDTP: isDead,
      PHASP: isDead,
      ASP: tracksWithSignal(drive) > 0xff,
    };
  },
  INTFCMD: ({ configuration }, { commandLines, isSelected }) =>
    configuration.interface === 'pertec' && !configuration.hasCache
      ? commandLines
      : (commandLines & 0x0f) | (Number(isSelected) << 6),
  INTSTAT0: ({ configuration: { switches } }, { isSelected }) => ({
    'Address match': isSelected,
    ...Object.fromEntries(
      [3, 4, 5, 6].map((at) => [`Switch ${at}`, Object.values(switches)[0]?.[at - 1] === '1']),
    ),
  }),
  INTSTATA: ({ transport, formatter }) => ({
    'Load point': transport.isAtBot,
    'File protect': transport.isFileProtected,
    'Running at 100 ips': Math.abs(transport.tape.ips) > 75,
    Backward: formatter.isBackward,
    GCR: formatter.density === 'gcr',
    'Read/write at 100 ips': transport.speedIps === 100,
  }),
  INTSTATB: ({ transport, formatter: { isWriteStatus, last } }) => ({
    'Write status': isWriteStatus,
    'End of tape': transport.isAtEot,
    'Corrected error': last.corrected > 0,
    'File mark': last.tapeMark,
    'Hard error': last.dataCheck,
  }),
  ISWITCH1: ({ configuration }) =>
    switchBits(Object.values(configuration.switches)[2], [6, 5, 4, 0, 3, 2, 1, 0]),
  ISWITCH2: ({ configuration }) =>
    switchBits(Object.values(configuration.switches)[1], [8, 7, 6, 5, 4, 3, 2, 1]),
  ISWITCH3: ({ configuration }) => configuration.address,
  ICSTAT: (_drive, _host, cache) => (cache?.count === 0 ? 0x40 : 0),
};

/** `order` names the switch behind each bit from 7 down, or 0 for none. */
const switchBits = (positions: string | undefined, order: number[]): number =>
  order.reduce((byte, at) => (byte << 1) | Number(positions?.[at - 1] ?? 0), 0);

/** The IF card's address space, and on a 2925 the cache card's. */
export function memoriesOf(
  drive: Drive,
  host: () => HostLines,
  cache: Cache | null,
): { main: Memory; cache: Memory | null } {
  const { model, interface: kind, hasCache } = drive.configuration;
  const live = (mnemonic: string) => REGISTERS[mnemonic]?.(drive, host(), cache) ?? {};
  const stkMap = model === '2921' ? '2921-stk' : '2922-stk';
  const id = kind === 'pertec' && !hasCache ? '292x-pertec' : stkMap;
  const sound = () => ({ badRam: null, badProm: null });
  return {
    main: new Memory(id, microcodeLevel(drive), {
      live,
      faults: () => drive.hardware,
      statusBuffers: drive.statusBuffers,
    }),
    cache: hasCache
      ? new Memory(`2925-${kind}`, microcodeLevel(drive), {
          live,
          faults: sound,
          statusBuffers: new Uint8Array(),
        })
      : null,
  };
}
