<script setup lang="ts">
import { watch } from 'vue';
import { machineLabel, type MachineView } from '#shared/logbook/views.ts';
import { typeOf } from '#shared/machines.ts';
import { localDay } from '#shared/schedule/days.ts';
import type { Task } from '#shared/schedule/plan.ts';
import { typedAmount } from '#shared/tables/numbers.ts';
import { useFormDraft } from '../../../app/form-draft.ts';
import { call } from '../../../app/host.ts';
import { linkTo } from '../../../app/links.ts';
import ConfirmButton from '../../../ui/ConfirmButton.vue';
import { optionsOf } from '../../../ui/options.ts';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';
import DraftDialog from '../DraftDialog.vue';

/** Changes a task's rule or, with no task, adds one of the user's. */
const { machine, task } = defineProps<{ machine: MachineView; task: Task | null }>();

const isOwn = !task || task.origin === 'imported';
const COUNTING = optionsOf({
  completion: 'From its last completion',
  fixed: 'On a fixed schedule',
});
const SCOPES = optionsOf({
  one: `Only ${machineLabel(machine)}`,
  all: `Every ${typeOf(machine.name)}`,
});
const SCOPES_OF_UNDO = {
  one: `Undo this for ${machineLabel(machine)}`,
  all: `Undo this for every ${typeOf(machine.name)}`,
};

const { form, draft } = useFormDraft(
  `${linkTo.machine(machine.id)}?tab=plan`,
  ({ title }) => `${title || 'A new task'}, for ${machineLabel(machine)}`,
  () => ({
    title: task?.title ?? '',
    steps: task?.steps.join('\n') ?? '',
    months: String(task?.months ?? ''),
    hours: String(task?.hours ?? ''),
    counting: task?.fixedFrom ? ('fixed' as const) : ('completion' as const),
    firstDue: task?.fixedFrom ?? '',
    scope: task?.customised === 'all' ? ('all' as const) : ('one' as const),
    off: task?.off ?? false,
  }),
);
watch(
  () => form.counting,
  (counting) => {
    if (counting === 'fixed') form.firstDue ||= localDay(new Date());
  },
);

async function save(): Promise<void> {
  const id = task?.id ?? `own/${crypto.randomUUID()}`;
  const rule = {
    task: id,
    machine: form.scope === 'one' ? machine.id : null,
    title: form.title,
    machines: [typeOf(machine.name)],
    steps: isOwn ? form.steps.split('\n').filter((step) => step.trim()) : [],
    months: typedAmount(form.months, 'interval in months'),
    hours: typedAmount(form.hours, 'interval in hours'),
    fixedFrom: form.counting === 'fixed' ? form.firstDue : null,
    off: form.off,
    since: task ? task.since : localDay(new Date()),
  };
  await call('pm.saveRule', { rule });
  // This machine's own rule would hide the new one.
  if (task?.customised === 'one' && form.scope === 'all')
    await call('pm.removeRule', { task: id, machine: machine.id });
}

async function reset({ id }: Task): Promise<void> {
  await call('pm.removeRule', { task: id, machine: machine.id });
  await draft.finish();
}
</script>

<template>
  <DraftDialog :title="task?.title ?? 'Add a task'" :draft :submit="save">
    <template v-if="isOwn">
      <TextField v-model="form.title" label="Task" required />
      <TextField v-model="form.steps" label="Steps, one to a line" :rows="3" />
    </template>
    <div class="fields">
      <TextField v-model="form.months" label="Every so many months" inputmode="numeric" />
      <TextField
        v-model="form.hours"
        label="Every so many meter hours"
        inputmode="decimal"
        hint="With both, whichever comes first."
      />
    </div>
    <div class="fields">
      <SelectField v-model="form.counting" label="Months count" :options="COUNTING" />
      <TextField
        v-if="form.counting === 'fixed'"
        v-model="form.firstDue"
        label="First due on"
        type="date"
        required
      />
    </div>
    <SelectField v-model="form.scope" label="Applies to" :options="SCOPES" />
    <label v-if="task" class="row tight"
      ><input v-model="form.off" type="checkbox" />Switch this task off</label
    >
    <template v-if="task?.customised" #more
      ><ConfirmButton
        :verb="isOwn ? 'Remove or undo' : 'Undo my changes'"
        :question="`${SCOPES_OF_UNDO[task.customised]}?`"
        :action="reset.bind(null, task)"
        >{{
          task.customised === 'one'
            ? 'It goes back to the plan for its type. A task that only this machine has is removed.'
            : 'A maker’s task goes back to the maker’s interval, and a task of your own is removed.'
        }}
        What is logged against it stays.</ConfirmButton
      ></template
    >
  </DraftDialog>
</template>
