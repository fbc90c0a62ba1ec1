import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ROOT } from './program.ts';

/** Published samples with their right answers. They are not the project's to ship. */
const FOLDER = process.env.LOADPOINT_SAMPLES ?? resolve(ROOT, '../shared/samples');
if (!existsSync(FOLDER))
  throw new Error(
    `These tests need the samples in ${FOLDER}, or their folder in LOADPOINT_SAMPLES.`,
  );

export const samplePath = (name) => resolve(FOLDER, name);
export const sampleText = (name) => readFileSync(samplePath(name), 'utf8');
