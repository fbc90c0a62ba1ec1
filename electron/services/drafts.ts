import { drafts } from '#shared/api/areas/drafts.ts';
import { serve } from './area.ts';

export const area = serve(drafts, {
  'drafts.list': (_, context) => context.read((logbook) => ({ drafts: logbook.drafts.list() })),

  'drafts.get': ({ key }, context) =>
    context.read((logbook) => ({ json: logbook.drafts.get(key) })),

  'drafts.put': ({ key, title, json }, context) =>
    context.write((transaction) => {
      transaction.drafts.put(key, title, json);
      return null;
    }),

  'drafts.discard': ({ key }, context) =>
    context.write((transaction) => {
      transaction.drafts.discard(key);
      return null;
    }),
});
