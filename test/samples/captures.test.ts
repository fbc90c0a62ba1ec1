import { expect, test } from 'vitest';
import { useChromium } from '../support/console.ts';
import { loadpoint } from '../support/program.ts';
import { samplePath, sampleText } from '../support/samples.ts';
import { makeServiceCall } from '../support/service-call.ts';

const openConsole = useChromium();

function matcherFor({ sensePrefix = '', errors = [], artifacts = [], action, fields, ...rest }) {
  const flags = [
    ...errors.map((at) => ({ at, kind: 'error' })),
    ...artifacts.map((at) => ({ at, kind: 'artifact' })),
  ];
  return expect.objectContaining({
    ...rest,
    sense: expect.stringMatching(`^${sensePrefix}`),
    flags: expect.arrayContaining(flags.map((flag) => expect.objectContaining(flag))),
    ...(fields && { fields: expect.objectContaining(fields) }),
    ...(action && { recovery: expect.objectContaining({ action }) }),
  });
}

test.each(JSON.parse(sampleText('captures/expected.json')).captures)(
  '$file',
  ({ file, args, events }) => {
    const { status, json } = loadpoint([
      'decode',
      samplePath(`captures/${file}`),
      ...args,
      '--json',
    ]);
    expect([status, json.unread]).toEqual([0, []]);
    expect(json.events).toEqual(expect.arrayContaining(events.map(matcherFor)));
    if (events.every(({ verdict }) => verdict === 'foreign'))
      expect(json.events.map(({ verdict }) => verdict)).not.toContain('decoded');
  },
);

test('no sense that Hercules really sent is blamed on hardware', () => {
  const senses = new Set(
    sampleText('hercules/results.jsonl')
      .trim()
      .split('\n')
      .map((row) => JSON.parse(row).sense),
  );
  const { events } = loadpoint(['decode', '-', '--json'], { input: [...senses].join('\n') }).json;
  expect(events).toHaveLength(senses.size);
  expect(
    events.filter(
      ({ emulated, lean, maps }) =>
        !emulated || ['drive', 'control', 'media'].includes(lean) || maps.length > 0,
    ),
  ).toEqual([]);
});

test('the service call, on the MVS console log', async () => {
  await makeServiceCall(await openConsole(), sampleText('captures/mvs-3420-console.log'), {
    serial: '81061',
    sense: '1044000040401D00000804000001AE0425000100001A0000',
  });
});

test('a published Hercules log, on screen', async () => {
  const { paste, card } = await openConsole();
  await paste(sampleText('captures/hercules4-3420-not-ready.log'));
  expect(await card('Diagnosis').innerText()).toMatch(/No tape mounted[^]*devinit/);
});
