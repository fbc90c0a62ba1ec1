/** From the mains to the rails (6.9), and what the logic makes of a bad one. */
import type { World } from '../machine.ts';
import type { Hardware } from './hardware.ts';
import { demand } from './trouble.ts';

const WARM_MS = 10 * 60_000;

export class Power {
  isSwitchedOn = true;
  missedLastKick = false;
  readonly #world: World;
  readonly #hardware: () => Hardware;
  #onSinceMs = 0;

  constructor(world: World, hardware: () => Hardware) {
    this.#world = world;
    this.#hardware = hardware;
  }

  switch(isOn: boolean): void {
    this.isSwitchedOn = isOn;
    this.#onSinceMs = this.#world.clock.nowMs;
  }

  get isBreakerIn(): boolean {
    const { breakerHolds, overloadSensed } = this.#hardware();
    return !this.isSwitchedOn || (breakerHolds && !overloadSensed);
  }

  get hasMains(): boolean {
    const { mainsReaches, pkFuseIntact } = this.#hardware();
    return this.isSwitchedOn && this.isBreakerIn && mainsReaches && pkFuseIntact;
  }

  /** At the motherboard. A regulator holds its output until its input has fallen by a fifth. */
  get rails(): Record<'plus5' | 'plus15' | 'minus15' | 'motor' | 'rewind', number> {
    const hardware = this.#hardware();
    const input = this.hasMains ? hardware.transformerOutput : 0;
    const regulated = Math.min(input / 0.8, 1);
    return {
      plus5: hardware.akFuseIntact
        ? Math.max(hardware.plus5Volts * regulated - hardware.powerHarnessDropVolts, 0)
        : 0,
      plus15: hardware.plus15Volts * regulated,
      minus15: hardware.minus15Volts * regulated,
      motor: hardware.motorVolts * input,
      rewind: hardware.rewindVolts * input,
    };
  }

  get logicRuns(): boolean {
    return this.rails.plus5 > 4.3;
  }

  /** The SV card's comparators watch the 15 V and motor supplies (6.7). */
  get hasFailed(): boolean {
    const { plus15, minus15, motor } = this.rails;
    return plus15 < 12.5 || minus15 > -12.5 || motor < 20;
  }

  /** Low, noisy or hot logic makes the processor miss its watchdog (6.2). */
  kickWatchdog(): void {
    const { watchdogChance, rippleMillivolts, fansTurn } = this.#hardware();
    const isHot = !fansTurn && this.#world.clock.nowMs - this.#onSinceMs > WARM_MS;
    const isUnsteady = isHot || this.rails.plus5 - rippleMillivolts / 1000 < 4.7;
    this.missedLastKick = this.#world.random.chance(isUnsteady ? 0.25 : watchdogChance);
    demand(
      !this.missedLastKick,
      'time-out',
      'The processor missed its watchdog, and the servos were switched off.',
    );
  }
}
