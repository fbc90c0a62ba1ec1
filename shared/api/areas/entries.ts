import * as z from 'zod';
import { day, subject, type Attachment } from '../../logbook/records.ts';
import { namedEntrySchema } from '../../logbook/rows.ts';
import type { EntryVersion, EntryView } from '../../logbook/views.ts';
import { ENTRY_KINDS } from '../../logbook/vocabulary.ts';
import { fileRef, method, optional, type FileRef } from '../method.ts';

export const entryFilter = z.object({
  machine: optional(subject),
  serial: optional(z.string()),
  site: optional(subject),
  kind: optional(z.enum(ENTRY_KINDS)),
  from: optional(day),
  to: optional(day),
  text: z.string().max(500).default(''),
  show: z.enum(['current', 'deleted', 'conflicted']).default('current'),
});
export type EntryFilter = z.output<typeof entryFilter>;

export const entries = {
  'entries.list': method({
    filter: entryFilter.prefault({}),
    newestFirst: z.boolean().default(false),
    limit: optional(z.int().positive()),
  }).returns<{ entries: EntryView[]; more: boolean }>(),
  'entries.get': method({ id: subject }).returns<{
    entry: EntryView;
    versions: EntryVersion[];
    seen: string[];
  }>(),
  /** With an id, a correction. An unknown site or machine is made. */
  'entries.save': method({
    id: optional(subject),
    /** From `entries.get`. A version written since then becomes a rival, and is not overwritten. */
    seen: z.array(subject).default([]),
    entry: namedEntrySchema,
    /** Drafts to discard in the same transaction. */
    drafts: z.array(z.string()).default([]),
  }).returns<{ entry: EntryView; notes: string[] }>(),
  'entries.delete': method({ id: subject }).returns<null>(),
  /** Makes one version current: undoes a correction or deletion, or settles a conflict. */
  'entries.choose': method({ id: subject, record: subject }).returns<null>(),
  'entries.attach': method({ file: fileRef }).returns<Attachment>(),
  'entries.attachment': method({ sha256: z.hash('sha256'), name: z.string() }).returns<FileRef>(),
};
