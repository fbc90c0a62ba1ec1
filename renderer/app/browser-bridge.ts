/** The bridge for a page that `loadpoint serve` serves. */
import type { Bridge } from '#shared/api/bridge.ts';
import type { AppEvent, Reply } from '#shared/api/contract.ts';
import type { FileRef } from '#shared/api/method.ts';

const STOPPED =
  'Loadpoint has stopped. What you typed is still on this page: copy it, then start Loadpoint again.';

export function browserBridge(): Bridge<File> {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const address = (path: string, query: Record<string, string> = {}) =>
    `api/${path}?${new URLSearchParams({ token, ...query })}`;

  async function post<Value>(url: string, body: BodyInit): Promise<Reply<Value>> {
    try {
      return (await (await fetch(url, { method: 'POST', body })).json()) as Reply<Value>;
    } catch {
      return {
        ok: false,
        code: 'system',
        message:
          body instanceof File ? `Cannot read ${body.name}, or Loadpoint has stopped.` : STOPPED,
      };
    }
  }

  const adoptFile = (file: File) => post<FileRef>(address('files', { name: file.name }), file);

  return {
    call: (name, args) => post(address(`call/${name}`), JSON.stringify(args)),
    onEvent: (listener) => {
      new EventSource(address('events')).onmessage = ({ data }: MessageEvent<string>) => {
        listener(JSON.parse(data) as AppEvent);
      };
    },
    adoptFile,
    pickFile: () =>
      new Promise((resolve) => {
        const input = Object.assign(document.createElement('input'), { type: 'file' });
        input.onchange = input.oncancel = () => {
          const file = input.files?.[0];
          resolve(file ? adoptFile(file) : { ok: true, value: null });
        };
        input.click();
      }),
    saveFile: ({ id, name }) => {
      Object.assign(document.createElement('a'), {
        href: address(`files/${id}`, { name }),
        download: name,
      }).click();
      return Promise.resolve({ ok: true, value: true });
    },
  };
}
