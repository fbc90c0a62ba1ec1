import * as z from 'zod';
import { subject } from '../../logbook/records.ts';
import type { LogColumn } from '../../logbook/rows.ts';
import type { NamedEntry } from '../../logbook/views.ts';
import { DATE_ORDERS } from '../../tables/dates.ts';
import { DECIMAL_MARKS } from '../../tables/numbers.ts';
import type { Columns, RowError } from '../../tables/table.ts';
import { fileRef, jobId, method, optional, type FileRef } from '../method.ts';
import { entryFilter } from './entries.ts';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'json'] as const;

export interface ImportResult {
  added: number;
  skipped: number;
  errors: RowError[];
  /** What was assumed, passed over or made along the way. */
  notes: string[];
  /** For a preview: the file's headings, how they were matched, and its first entries as read. */
  headings: string[];
  columns: Columns<LogColumn>;
  sample: NamedEntry[];
  /** A workbook's sheets, the one that was read first. */
  sheets: string[];
}

const filter = entryFilter.prefault({});

export const exchange = {
  /** All rows or none. */
  'exchange.import': method({
    file: fileRef,
    dryRun: z.boolean().default(false),
    dateOrder: optional(z.enum(DATE_ORDERS)),
    decimal: optional(z.enum(DECIMAL_MARKS)),
    encoding: optional(z.string()),
    sheet: optional(z.string()),
    /** Overrides the matching: a column's place or heading, or null to leave it out. */
    columns: z.record(z.string(), z.union([z.int(), z.string(), z.null()])).default({}),
    job: jobId,
  }).returns<ImportResult>(),
  'exchange.export': method({ format: z.enum(EXPORT_FORMATS), filter }).returns<{
    file: FileRef;
    entries: number;
  }>(),
  /** One entry's service report, or else the history of each machine that the filter reaches. */
  'exchange.report': method({ entry: optional(subject), filter }).returns<{
    file: FileRef;
    entries: number;
  }>(),
};
