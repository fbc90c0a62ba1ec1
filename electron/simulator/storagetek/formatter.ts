/** The tape operations of 4.4, which both interfaces, the cache and the diagnostics are built on. */
import { encodeBlock, readBlock } from '#shared/recording/block.ts';
import {
  LOAD_POINT_BURSTS,
  encodeBurst,
  isTapeMark,
  modeOfIdBurst,
} from '#shared/recording/bursts.ts';
import { ALL_TRACKS } from '#shared/recording/character.ts';
import { signalOf, type Defect } from '#shared/recording/defects.ts';
import { MODES } from '#shared/recording/modes.ts';
import type { Process } from '../clock.ts';
import {
  BACKWARD,
  FORWARD,
  firstPlace,
  rowsOf,
  type Direction,
  type Recorded,
  type Reel,
} from '../reel.ts';
import { Reject, ended, endingOf, isBad, type Ending } from './ending.ts';
import type { Hardware } from './hardware.ts';
import type { SignalPath } from './signal-path.ts';
import type { Density, Streaming } from './streaming.ts';
import type { Transport } from './transport.ts';

const LONGEST_GAP_INCHES = { pe: 25 * 12, gcr: 15 * 12 };
const ERASE_GAP_INCHES = { pe: 3.6, gcr: 3.4 };
const VELOCITY_LIMIT = 0.1;
const rejected = (rejectCode: number, more: Partial<Ending> = {}): Ending =>
  ended({ rejectCode, ...more });

interface Parts {
  hardware: () => Hardware;
  transport: Transport;
  path: SignalPath;
  streaming: Streaming;
}

export class Formatter {
  density: Density = 'pe';
  /** What a write from BOT will use. */
  wanted: Density = 'pe';
  isWriteStatus = false;
  isBackward = false;
  last = ended();
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get #reel(): Reel {
    const { reel } = this.#parts.transport;
    if (!reel) throw new Error('The formatter was started without a reel.');
    return reel;
  }

  /** The DP card's verdict on a signal. */
  #judge(
    rows: Uint16Array,
    defects: Defect[],
    backward: boolean,
    writing: boolean,
    speedError = 0,
  ): Ending {
    const { correctionWorks, statusBitsStuck, velocityCheckWorks } = this.#parts.hardware();
    const ending = endingOf(
      readBlock(signalOf(rows, this.density, defects), this.density, { backward, writing }),
      this.density,
      writing,
    );
    const more = [
      !correctionWorks && ending.corrected > 0 && 'Uncorrectable Error',
      statusBitsStuck !== 0 && 'End of Data Check',
      velocityCheckWorks && Math.abs(speedError) > VELOCITY_LIMIT && 'Velocity Error',
    ] as const;
    const errors = more.filter((name) => name !== false);
    return errors.length > 0
      ? { ...ending, dataCheck: true, corrected: 0, errors: [...ending.errors, ...errors] }
      : ending;
  }

  /** Write triggers straight into the read detectors (4.4.8). The diagnostics can kill tracks and fake the tach. */
  *loop(
    data: Uint8Array,
    {
      forced = [] as Defect[],
      speedError = 0,
      asRead = false,
      rows = encodeBlock(data, this.density),
    } = {},
  ): Process<Ending> {
    const { path, transport } = this.#parts;
    const tracks = path.unwritten(this.density) | path.undetected;
    yield 1 + (rows.length * 1000) / MODES[this.density].rowsPerInch / transport.speedIps;
    return (this.last = this.#judge(
      rows,
      tracks ? [...forced, { kind: 'dead-track', tracks }] : forced,
      false,
      !asRead,
      speedError,
    ));
  }

  /** The tracks that a burst loses on its way back. */
  #lostFromBurst(density: Density, isBeingWritten: boolean): number {
    const { path } = this.#parts;
    const writtenSkew = isBeingWritten ? null : (this.#reel.records[0]?.headSkew ?? null);
    return (
      path.silent({ density, direction: FORWARD, writtenSkew }, 0) |
      (isBeingWritten ? path.unwritten(density) : 0)
    );
  }

  #seesIdBurst(density: Density, lost: number): boolean {
    const [burst] = LOAD_POINT_BURSTS[density] ?? [];
    const rows = burst ? encodeBurst({ ...burst, inches: 0.02 }, density) : new Uint16Array();
    return (
      modeOfIdBurst(signalOf(rows, density, [{ kind: 'dead-track', tracks: lost }])) === density
    );
  }

  /** Gives a reject code, or 0. */
  *#beginWriting(): Process<number> {
    const { transport, hardware } = this.#parts;
    const { eraseCurrent, writeDriversDead, gcrWriteCurrent } = hardware();
    if (transport.isFileProtected) return Reject.FileProtected;
    if (transport.isAtBot) this.density = this.wanted;
    if (eraseCurrent < 0.5) return Reject.NoEraseStatus;
    if (writeDriversDead !== 0 || (this.density === 'gcr' && gcrWriteCurrent < 0.5))
      return Reject.NoWriteStatus;
    [this.isWriteStatus, this.isBackward] = [true, false];
    this.#reel.eraseFrom(transport.tape.inches);
    if (!transport.isAtBot) return 0;

    Object.assign(this.#reel, { mode: this.density, isSkewTape: false });
    yield* transport.move(firstPlace(this.density));
    const lost = this.#lostFromBurst(this.density, true);
    if (!this.#seesIdBurst(this.density, lost)) return Reject.IdBurst;
    return this.density === 'gcr' && lost !== 0 ? Reject.AraBurst : 0;
  }

  *#beginReading(direction: Direction): Process<number> {
    const { transport, hardware } = this.#parts;
    if (direction === BACKWARD && transport.isAtBot) return Reject.BackwardAtBot;
    if (hardware().writeCurrentStuckOn) return Reject.NoReadStatus;
    yield* this.leaveWriteStatus(direction);
    if (!transport.isAtBot) return 0;
    const { mode } = this.#reel;
    const density = mode === 'gcr' ? 'gcr' : 'pe';
    yield* transport.move(firstPlace(density));
    if (mode !== density || !this.#seesIdBurst(density, this.#lostFromBurst(density, false)))
      return Reject.IdBurst;
    this.density = density;
    return 0;
  }

  /** Before it turns round, the drive erases on a little (4.4.1.6). */
  *leaveWriteStatus(direction: Direction): Process {
    const { transport } = this.#parts;
    if (this.isWriteStatus && direction === BACKWARD && !transport.isAtBot)
      yield* transport.move(transport.tape.inches + (transport.speedIps === 50 ? 1.5 : 0.8));
    [this.isWriteStatus, this.isBackward] = [false, direction === BACKWARD];
  }

  /** Passes over a record that is `gapInches` away and `inches` long. */
  *#pass(to: number, gapInches: number, accessMs: number): Process {
    const { transport, streaming } = this.#parts;
    yield* transport.move(
      to,
      transport.speedIps,
      accessMs - (gapInches * 1000) / transport.speedIps,
    );
    streaming.ended();
  }

  *#put(data: Uint8Array | null, extraGapInches = 0): Process<Ending> {
    const { transport, streaming, path } = this.#parts;
    const mode = this.density;
    const { gapInches, accessMs } = yield* streaming.approach(
      transport.speedIps,
      FORWARD,
      mode,
      null,
    );
    const rows = rowsOf({ data, mode });
    const start = transport.tape.inches + gapInches + extraGapInches;
    const unwritten = path.unwritten(mode);
    const defects: Defect[] = unwritten ? [{ kind: 'dead-track', tracks: unwritten }] : [];
    const record: Recorded = {
      start,
      end: start + rows.length / MODES[mode].rowsPerInch,
      mode,
      data,
      defects,
      headSkew: path.skewMicroseconds(FORWARD) || Number.MIN_VALUE,
    };
    yield* this.#pass(record.end, gapInches, accessMs);
    this.#reel.write(record);

    const found = path.defects(record, FORWARD, true);
    if (found.some((defect) => defect.kind === 'dead-track' && defect.tracks === ALL_TRACKS))
      return rejected(Reject.NothingReadBack);
    if (found.some(({ kind }) => kind === 'gap-noise')) return rejected(Reject.DataInGap);
    if (data)
      return {
        ...this.#judge(
          rows,
          found,
          false,
          true,
          transport.speed.tach - 1 || transport.speed.tape - 1,
        ),
        data: new Uint8Array(),
      };
    if (isTapeMark(signalOf(rows, mode, found), mode)) return ended({ tapeMark: true });
    return ended({ dataCheck: true, errors: ['Write Tape Mark Check'] });
  }

  *write(data: Uint8Array): Process<Ending> {
    const rejectCode = yield* this.#beginWriting();
    return (this.last = rejectCode ? this.#failedStart(rejectCode) : yield* this.#put(data));
  }

  #failedStart(rejectCode: number): Ending {
    return rejected(rejectCode, {
      dataCheck: rejectCode === Reject.IdBurst || rejectCode === Reject.AraBurst,
    });
  }

  /** A bad mark is erased and written again, twice at most (4.4.13). */
  *writeMark(): Process<Ending> {
    const rejectCode = yield* this.#beginWriting();
    if (rejectCode) return (this.last = this.#failedStart(rejectCode));
    const { gapInches, markGapInches } = MODES[this.density];
    for (let rewrites = 0; ; rewrites++) {
      this.last = yield* this.#put(null, markGapInches - gapInches);
      if (!this.last.dataCheck || rewrites === 2) return this.last;
      this.#reel.records.pop();
    }
  }

  *erase(inches?: number): Process<Ending> {
    const { transport, hardware } = this.#parts;
    const rejectCode = yield* this.#beginWriting();
    if (rejectCode) return (this.last = this.#failedStart(rejectCode));
    yield* transport.move(
      transport.tape.inches + (inches ?? ERASE_GAP_INCHES[this.density]),
      transport.speedIps,
      6,
    );
    return (this.last =
      hardware().feedthroughVolts > 0.3 ? rejected(Reject.NoiseInErase) : ended());
  }

  *#next(direction: Direction, isChecked: boolean): Process<Ending> {
    const { transport, streaming, path } = this.#parts;
    const rejectCode = yield* this.#beginReading(direction);
    if (rejectCode) return rejected(rejectCode);
    const here = transport.tape.inches;
    const record = this.#reel.next(here, direction);
    const [near, far] = !record
      ? [Infinity * direction, 0]
      : direction === FORWARD
        ? [record.start, record.end]
        : [record.end, record.start];
    const gap = Math.max((near - here) * direction, 0);
    const longest = LONGEST_GAP_INCHES[this.density];
    if (!record && direction === BACKWARD && here <= longest) {
      yield* transport.move(0);
      return ended({ dataCheck: true, reachedBot: true });
    }
    if (!record || gap > longest) {
      yield* transport.move(here + longest * direction);
      return rejected(Reject.LongGap);
    }
    const { accessMs } = yield* streaming.approach(
      transport.speedIps,
      direction,
      this.density,
      gap,
    );
    // Going backward, the tape comes to rest where the record before this one ends.
    const rest =
      direction === FORWARD
        ? far
        : Math.max(far - MODES[record.mode].gapInches, this.#reel.next(far, BACKWARD)?.end ?? 0.1);
    yield* this.#pass(rest, gap, accessMs);
    if (record.data && !isChecked) return ended();
    const [rows, defects] = [rowsOf(record), path.defects(record, direction, false)];
    if (!record.data && isTapeMark(signalOf(rows, record.mode, defects), record.mode))
      return ended({ tapeMark: true });
    if (!isChecked) return ended();
    const ending = this.#judge(rows, defects, direction === BACKWARD, false);
    return direction === BACKWARD ? { ...ending, data: ending.data.toReversed() } : ending;
  }

  /** The data comes in the order read, so last byte first going backward. */
  *read(direction: Direction): Process<Ending> {
    return (this.last = yield* this.#next(direction, true));
  }

  /** Stops at a tape mark, or after so many blocks. */
  *space(direction: Direction, blocks = 1): Process<Ending> {
    for (let passed = 1; ; passed++) {
      this.last = yield* this.#next(direction, false);
      if (passed === blocks || this.last.tapeMark || isBad(this.last)) return this.last;
    }
  }

  *rewind(): Process {
    yield* this.leaveWriteStatus(BACKWARD);
    yield* this.#parts.transport.rewind();
  }
}
