import { app } from '#shared/api/areas/app.ts';
import { serve } from './area.ts';

export const area = serve(app, {
  'app.status': (_, context) =>
    context.read(({ index, fleet }) => ({
      dataFolder: context.dataFolder,
      today: context.today(),
      entries: index.count('current'),
      conflicts: index.count('conflicted'),
      demo: fleet.machines.some(({ demo }) => demo),
    })),

  'app.cancel': ({ job }, context) => {
    context.cancel(job);
    return null;
  },
});
