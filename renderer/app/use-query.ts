import { reactive, ref, shallowRef, watch } from 'vue';
import type { ArgsOf, MethodName, ResultOf } from '#shared/api/contract.ts';
import { messageOf } from '#shared/problem.ts';
import { call, onHostEvent } from './host.ts';

export interface Query<Data> {
  readonly data: Data | null;
  readonly error: string;
  /** Whether `data` answers the latest arguments. It keeps the last answer meanwhile, so nothing flickers. */
  readonly isFresh: boolean;
  refresh: () => Promise<void>;
}

/** Asks again whenever the arguments or the logbook change. Null arguments ask nothing. */
export function useQuery<Name extends MethodName>(
  name: Name,
  args: () => ArgsOf<Name> | null,
): Query<ResultOf<Name>> {
  const [data, error, isFresh] = [shallowRef<unknown>(null), ref(''), ref(false)];
  let asked = 0;

  async function refresh(): Promise<void> {
    const [turn, given] = [++asked, args()];
    const outcome = await (given === null ? Promise.resolve(null) : call(name, given)).then(
      (value) => ({ value, error: '' }),
      (problem: unknown) => ({ value: null, error: messageOf(problem) }),
    );
    if (turn === asked)
      [data.value, error.value, isFresh.value] = [outcome.value, outcome.error, true];
  }

  const askAnew = () => {
    isFresh.value = false;
    return refresh();
  };
  watch(() => JSON.stringify(args()), askAnew, { immediate: true });
  onHostEvent((event) => {
    if (event.type === 'logbook-changed') void refresh();
  });
  return reactive({ data, error, isFresh, refresh }) as Query<ResultOf<Name>>;
}
