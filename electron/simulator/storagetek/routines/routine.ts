import { tracksInWords } from '#shared/sense/tracks.ts';
import { tracksIn } from '#shared/recording/character.ts';
import { rejectCodeOf } from '#shared/sense/storagetek/reject-codes.ts';
import type { Process } from '../../clock.ts';
import type { Cache } from '../cache.ts';
import type { Drive } from '../drive.ts';
import type { Ending } from '../ending.ts';
import type { Memory } from '../memory.ts';
import { Trouble, demand } from '../trouble.ts';

/** What a diagnostic can get at. */
export interface Bench {
  drive: Drive;
  memory: Memory;
  cache: Cache | null;
  /** What it has transferred, for the record. */
  counts: Record<string, number>;
}

/** It passes by returning, and fails by throwing trouble. */
export type Diagnostic = (bench: Bench) => Process;

export function demandLoaded({ transport }: Drive): void {
  demand(transport.isLoaded, 'not-loaded', 'No tape is loaded.');
}

export function demandWritable(drive: Drive): void {
  demandLoaded(drive);
  demand(!drive.transport.isFileProtected, 'file-protected', 'The tape is file protected.');
}

export function demandGood(ending: Ending, doing: string): Ending {
  const { rejectCode, dataCheck, errors, deadTracks } = ending;
  if (rejectCode)
    throw new Trouble(
      'reject',
      `${doing} was rejected: ${rejectCodeOf(rejectCode)?.name ?? rejectCode}.`,
    );
  const signs = [...errors, ...(deadTracks ? [`${tracksInWords(tracksIn(deadTracks))} dead`] : [])];
  demand(
    !dataCheck,
    'status',
    `${doing} ended in a data check${signs.length > 0 ? `: ${signs.join(', ')}` : ''}.`,
  );
  return ending;
}
