import * as z from 'zod';
import { method } from '../method.ts';

/** Unfinished work: a paste, a MAP run, a checklist, an entry, a form. It stays on this laptop. */
export interface DraftSummary {
  /** The address of the screen that it belongs to. */
  key: string;
  title: string;
  savedAt: string;
}

const key = z.string().max(2000);

export const drafts = {
  'drafts.list': method({}).returns<{ drafts: DraftSummary[] }>(),
  'drafts.get': method({ key }).returns<{ json: string | null }>(),
  /** A draft without a title is kept, but not listed. */
  'drafts.put': method({ key, title: z.string(), json: z.string() }).returns<null>(),
  'drafts.discard': method({ key }).returns<null>(),
};
