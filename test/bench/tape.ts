import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ImageOutput } from '#electron/tape/output.ts';
import { encodeBlock, readBlock } from '#shared/recording/block.ts';
import { signalOf } from '#shared/recording/defects.ts';
import { BIN } from '../support/program.ts';
import { median, peakMegabytes, race, report, timed } from './measure.ts';

function inspect(folder, name, blocks, length, isTarget) {
  const path = join(folder, 'reel.aws');
  const [output, data] = [new ImageOutput(path, 'aws'), randomBytes(length)];
  for (let block = 0; block < blocks; block++) output.block(data);
  output.mark();
  output.close();
  const ours = [process.execPath, BIN, 'tape', 'inspect', path, '--json'];
  const [ourMs, theirMs] = race([ours, ['hetmap', path]]);
  report(`tape inspect, ${name}`, ourMs, 'ms');
  report('  against hetmap', ourMs / theirMs, '×', isTarget ? ['≤', 1] : []);
  report('  peak memory', peakMegabytes(ours), 'MB', ['≤', 150]);
  rmSync(path);
}

async function speed(name, bytes, work, target) {
  const times = [];
  for (let round = 0; round < 7; round++)
    times.push(await timed(() => Array.from({ length: 200 }, () => void work())));
  report(name, (200 * bytes) / 1000 / median(times), 'MB/s', target);
}

export default async function (folder) {
  inspect(folder, '1 GB of AWS in 32 kB blocks', 32_768, 32_760, true);
  inspect(folder, '1 GB of AWS in 4 kB blocks', 262_144, 4096, true);
  inspect(folder, '500,000 blocks of 80 bytes', 500_000, 80, false);

  const data = new Uint8Array(randomBytes(32_760));
  const rows = encodeBlock(data, 'gcr');
  const [clean, dead] = [
    signalOf(rows, 'gcr'),
    signalOf(rows, 'gcr', [{ kind: 'dead-track', tracks: 0x24 }]),
  ];
  await speed('GCR encode', data.length, () => encodeBlock(data, 'gcr'), ['≥', 25]);
  await speed('GCR decode', data.length, () => readBlock(clean, 'gcr'), ['≥', 25]);
  await speed('GCR decode with two dead tracks', data.length, () => readBlock(dead, 'gcr'));
}
