import { workbench } from '#shared/api/areas/workbench.ts';
import { byId } from '#shared/maps/bundle.ts';
import { CHARTS, THEORY } from '../content/index.ts';
import { subjectFor } from '../store/ids.ts';
import { serve } from './area.ts';

export const area = serve(workbench, {
  'workbench.chart': ({ id }) => byId(CHARTS, id, 'chart'),
  'workbench.theory': ({ id }) => byId(THEORY, id, 'page'),

  'workbench.plans': (_, context) =>
    context.read(({ records, fleet }) => ({
      plans: records.current('sitePlan').map(({ body: { site, plan } }) => ({
        ...plan,
        site: fleet.site(site)?.name ?? plan.site,
      })),
      sites: fleet.sites.map(({ name }) => name),
    })),

  'workbench.savePlan': ({ plan }, context) =>
    context.write((logbook) => {
      const known = logbook.fleet.siteNamed(plan.site);
      const { id } = known ?? logbook.saveSite({ name: plan.site, note: '', demo: false });
      logbook.records.write('sitePlan', subjectFor('sitePlan', id), { site: id, plan });
      return null;
    }),
});
