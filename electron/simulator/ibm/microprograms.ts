/** The project's own checkout and idle loops. IBM's microcode is not available, and none of this is from it. */
import type { Patch } from './processor.ts';

const checkout = (then: string): string => `
        STO  0,X'55'
        XO   0,X'FF'      gives AA
        ADD  0,X'56'      gives 00, with a carry
        BOC  NALCO,FAIL
        BOC  DBUS,LOGIC
FAIL    XFR  HDWERR
LOGIC   STO  1,X'0F'
        XFR  1,AR
        ORI  0,X'30'      gives 3F, by way of the A register
        AND  0,X'F3'
        XOM  0,X'33'
        BOC  DBUS,IDLE
        BU   FAIL
${then}`;

export const MICROPROGRAMS = {
  1: checkout(`
IDLE    STO  2,0
POLL    ADD  2,1          the next unit address
        AND  2,X'0F'
        XFR  2,TUADR
        XFR  2,XOUTA
        BU   POLL         the patch store takes a way round here`),
  2: checkout(`
IDLE    XFR  1,XINA       the address that ALU1 is polling
        XFR  1,XOUTB
        BU   IDLE`),
};

/** Sends ALU1's poll through the patch store's free area, so that the patch card is in use. */
export const OWN_PATCH: [address: number, Patch][] = [
  [0x012, { word: 0x6380, control: 'enter' }],
  [0x380, { word: 0x4228, control: null }],
  [0x381, { word: 0x600e, control: 'return' }],
];
