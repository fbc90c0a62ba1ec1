import type { ImageFormatId } from '#shared/tape/image.ts';
import type { ImageFormat } from '../format.ts';
import { aws, het } from './aws.ts';
import { p7b } from './p7b.ts';
import { e11, simh } from './simh.ts';
import { tpc } from './tpc.ts';

export const FORMATS: Record<ImageFormatId, ImageFormat> = { simh, e11, tpc, p7b, aws, het };
