/** The direction of imports, as docs/architecture.md draws it. */
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const HOSTS = '^electron/(shell|web|cli)/';

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('everything-resolves', {}, { couldNotResolve: true }),
    forbid('shared-is-pure', { path: '^shared/' }, { pathNot: '^(shared|node_modules/zod)/' }),
    forbid('renderer-knows-no-main', { path: '^renderer/' }, { path: '^electron/' }),
    forbid('renderer-knows-no-node', { path: '^renderer/' }, { dependencyTypes: ['core'] }),
    forbid('kit-knows-no-screen', { path: '^renderer/ui/' }, { path: '^renderer/(app|features)/' }),
    forbid('main-knows-no-renderer', { path: '^electron/' }, { path: '^renderer/' }),
    forbid(
      'only-the-shell-knows-electron',
      { pathNot: '^electron/shell/' },
      { path: '^node_modules/electron/' },
    ),
    forbid(
      'only-the-store-knows-sqlite',
      { pathNot: '^electron/store/' },
      { path: 'better-sqlite3' },
    ),
    forbid(
      'hosts-go-through-services',
      { path: HOSTS },
      { path: '^electron/(store|content|tape|simulator)/' },
    ),
    forbid('nothing-knows-a-host', { path: '^electron/', pathNot: HOSTS }, { path: HOSTS }),
    forbid(
      'services-are-on-top',
      { path: '^electron/(store|files|content|tape|simulator)/' },
      { path: '^electron/services/' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
      mainFields: ['module', 'main'],
    },
  },
};
