import type { CaptureEvent } from '#shared/api/areas/decode.ts';

export const lampOf = ({ fault, verdict }: CaptureEvent) =>
  fault ? 'fault' : verdict === 'ambiguous' ? 'caution' : null;
