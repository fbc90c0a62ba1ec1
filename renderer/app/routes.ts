import type { RouteRecordRaw } from 'vue-router';
import TodayScreen from '../features/today/TodayScreen.vue';

const entryForm = () => import('../features/logbook/entries/EntryFormScreen.vue');

export const ROUTES: RouteRecordRaw[] = [
  { path: '/today', component: TodayScreen },
  { path: '/decode', component: () => import('../features/decode/DecodeScreen.vue') },
  {
    path: '/troubleshoot',
    component: () => import('../features/troubleshoot/TroubleshootScreen.vue'),
  },
  {
    path: '/troubleshoot/map/:id(.+)',
    component: () => import('../features/troubleshoot/MapScreen.vue'),
    props: true,
  },
  {
    path: '/troubleshoot/edit/:id(.*)?',
    component: () => import('../features/troubleshoot/MapEditorScreen.vue'),
    props: true,
  },
  {
    path: '/reference/tool/planner',
    component: () => import('../features/workbench/PlannerScreen.vue'),
  },
  {
    path: '/troubleshoot/run/:id',
    component: () => import('../features/troubleshoot/RunScreen.vue'),
  },
  { path: '/logbook', component: () => import('../features/logbook/entries/EntriesScreen.vue') },
  { path: '/logbook/new', component: entryForm },
  { path: '/logbook/draft/:draft', component: entryForm },
  {
    path: '/logbook/entry/:id',
    component: () => import('../features/logbook/entries/EntryScreen.vue'),
    props: true,
  },
  { path: '/logbook/entry/:id/correct', component: entryForm, props: true },
  {
    path: '/logbook/machines',
    component: () => import('../features/logbook/machines/MachinesScreen.vue'),
  },
  {
    path: '/logbook/machine/:id',
    component: () => import('../features/logbook/machines/MachineScreen.vue'),
    props: true,
  },
  {
    path: '/logbook/pm/:id',
    component: () => import('../features/logbook/pm/ChecklistScreen.vue'),
    props: true,
  },
  {
    path: '/logbook/changes',
    component: () => import('../features/logbook/changes/ChangesScreen.vue'),
  },
  { path: '/logbook/data', component: () => import('../features/logbook/data/DataScreen.vue') },
  {
    path: '/reference/:kind?/:id?',
    component: () => import('../features/reference/ReferenceScreen.vue'),
    props: true,
    meta: { staysMounted: true },
  },
  { path: '/simulator', component: () => import('../features/simulator/SimulatorScreen.vue') },
  { path: '/tapes', component: () => import('../features/tapes/TapesScreen.vue') },
  { path: '/:unknown(.*)*', redirect: '/today' },
];
