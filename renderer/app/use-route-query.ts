import { ref, watch, type Ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';

/** A filter that lives in the address, so that Back returns to it. */
export function useRouteQuery<Value extends string = string>(name: string): Ref<Value | ''> {
  const [route, router] = [useRoute(), useRouter()];
  const value = ref(String(route.query[name] ?? '')) as Ref<Value | ''>;
  watch(value, () =>
    router.replace({ query: { ...route.query, [name]: value.value || undefined } }),
  );
  return value;
}
