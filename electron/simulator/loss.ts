/** How much signal some tracks keep. */
export interface Loss {
  tracks: number;
  gain: number;
}

export const gainIn = (loss: Loss | null, mask: number): number =>
  loss && loss.tracks & mask ? loss.gain : 1;
