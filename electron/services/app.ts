import { app } from '#shared/api/areas/app.ts';
import { serve } from './area.ts';

export const area = serve(app, {
  'app.status': async (_, context) => {
    const file = await context.logbook();
    return file.read(({ index, fleet, records }) => ({
      dataFolder: context.dataFolder,
      today: context.today(),
      entries: index.count('current'),
      conflicts: index.count('conflicted'),
      demo: fleet.machines.some(({ demo }) => demo),
      onlyInBackups: records.lastSeq === 0 && file.backups.list().length > 0,
    }));
  },

  'app.cancel': ({ job }, context) => {
    context.cancel(job);
    return null;
  },
});
