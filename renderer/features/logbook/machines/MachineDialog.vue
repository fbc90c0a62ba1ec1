<script setup lang="ts">
import { computed, watch } from 'vue';
import { useRouter } from 'vue-router';
import { machineLabel, type MachineView } from '#shared/logbook/views.ts';
import { MACHINE_STATUS_NAMES } from '#shared/logbook/vocabulary.ts';
import { FEATURE_NAMES, MACHINE_NAMES, featuresOf, isControl, typeOf } from '#shared/machines.ts';
import { localDay } from '#shared/schedule/days.ts';
import { useFormDraft } from '../../../app/form-draft.ts';
import { call } from '../../../app/host.ts';
import { linkTo } from '../../../app/links.ts';
import { useQuery } from '../../../app/use-query.ts';
import ConfirmButton from '../../../ui/ConfirmButton.vue';
import { optionsFrom, optionsOf } from '../../../ui/options.ts';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';
import DraftDialog from '../DraftDialog.vue';

const { machine = null } = defineProps<{ machine?: MachineView | null }>();

type Details = Pick<
  MachineView,
  'name' | 'serial' | 'site' | 'address' | 'features' | 'control' | 'status' | 'note'
>;
const NEW: Details = {
  name: '3420-8',
  serial: '',
  site: '',
  address: '',
  features: [],
  control: null,
  status: 'in-service',
  note: '',
};
const { form, draft } = useFormDraft(
  machine ? linkTo.machine(machine.id) : '/logbook/machines',
  ({ name }) => (machine ? `Details of ${machineLabel(machine)}` : `A new ${name}`),
  () => ({
    ...(machine ?? NEW),
    isConversion: machine?.name !== typeOf(machine?.name ?? ''),
    convertedOn: '',
  }),
);

const router = useRouter();
const fleet = useQuery('fleet.list', () => ({}));
const models = optionsFrom([...new Set([...MACHINE_NAMES, form.name])]);
const controls = computed(() => [
  [null, 'None'] as const,
  ...(fleet.data?.machines ?? [])
    .filter(
      ({ name, site, id }) =>
        isControl(name) && (id === form.control || !form.site || site === form.site),
    )
    .map((control) => [control.id, machineLabel(control)] as const),
]);

const isRemodelled = computed(
  () =>
    machine !== null && form.name !== machine.name && typeOf(form.name) === typeOf(machine.name),
);

watch(isRemodelled, (isSo) => {
  form.convertedOn = isSo ? form.convertedOn || localDay(new Date()) : '';
});

async function save(): Promise<string | null> {
  const { id } = await call('fleet.saveMachine', {
    id: machine?.id ?? null,
    machine: form,
    convertedOn: isRemodelled.value && form.isConversion ? form.convertedOn : null,
  });
  return machine ? null : linkTo.machine(id);
}

async function remove(id: string): Promise<void> {
  await call('fleet.deleteMachine', { id });
  await draft.finish();
  await router.replace('/logbook/machines');
}
</script>

<template>
  <DraftDialog :title="machine ? 'Edit the machine' : 'Add a machine'" :draft :submit="save">
    <div class="fields">
      <SelectField v-model="form.name" label="Type and model" :options="models" />
      <TextField v-model="form.serial" label="Serial" required />
      <SelectField
        v-model="form.status"
        label="Status"
        :options="optionsOf(MACHINE_STATUS_NAMES)"
      />
    </div>
    <div v-if="isRemodelled" class="row">
      <label class="row tight"
        ><input v-model="form.isConversion" type="checkbox" />The machine was converted, so log
        that</label
      >
      <input
        v-if="form.isConversion"
        v-model="form.convertedOn"
        type="date"
        aria-label="Date of the conversion"
        required
      />
    </div>
    <div class="fields">
      <TextField
        v-model="form.site"
        label="Site"
        :suggestions="fleet.data?.sites.map(({ name }) => name) ?? []"
      />
      <TextField v-model="form.address" label="Address" placeholder="581" />
    </div>
    <SelectField
      v-if="!isControl(form.name) && !form.name.startsWith('292')"
      v-model="form.control"
      label="Cabled to"
      :options="controls"
    />
    <fieldset class="row" aria-label="Features">
      <label v-for="feature in featuresOf(form.name)" :key="feature" class="row tight"
        ><input v-model="form.features" type="checkbox" :value="feature" />{{
          FEATURE_NAMES[feature]
        }}</label
      >
    </fieldset>
    <TextField v-model="form.note" label="Note" :rows="2" />
    <template v-if="machine?.entries === 0" #more
      ><ConfirmButton
        verb="Delete this machine"
        question="Delete this machine?"
        :action="remove.bind(null, machine.id)"
        >It has no entries.</ConfirmButton
      ></template
    >
  </DraftDialog>
</template>
