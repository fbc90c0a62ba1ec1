/** The names in the 3803's microinstructions: MLM 52-086 and 52-101. */

export type Alu = 1 | 2;

const D_BITS = [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => `DREG${bit}`).join(' ');

/** By condition number. Where a line means two things, this has the first name that the manual gives it. */
export const BRANCHES: Record<Alu, string[]> = {
  1: `DBUS NALCO ALUR MIFTR BOPE NCUEA SELO DFLER ADROUT CMDOUT STATA STATB SELRST SVCOUT SCB PWRRST ${D_BITS} OPRIN SUPO STATC STATD NGENR ISEL NCUEB OVERRUN`.split(
    ' ',
  ),
  2: `DBUS NALCO ROCROT NRZFEAT RDTIME NSEVEN TACHFF STOP ENDATA NCONVCK STATA STATB NPTE DATARDY BOR IBG ${D_BITS} B6400 N1TE STATC STATD NENVLOS NTM BSYTACH DEVATTN`.split(
    ' ',
  ),
};

/** In the meanings, "%" stands for the LSR. */
export type Transfers = Record<number, [name: string, meaning: string]>;

const BOTH: Transfers = {
  0x06: ['LSR', 'Selects the high or the low sixteen LSRs'],
  0x21: ['AR', 'ORs % into the A register'],
  0x22: ['IC', 'Sets the low instruction counter from %'],
  0x28: ['STAT', 'Sets the stat register from %'],
  0x42: ['XOUTA', 'Sets XOUTA from %'],
  0x43: ['XANXB', 'Sets both XOUTA and XOUTB from %'],
  0x82: ['INHP', 'Inhibits the D bus parity check'],
  0x88: ['XINB', "Stores the other ALU's XOUTB in %"],
  0x90: ['XINA', "Stores the other ALU's XOUTA in %"],
};

export const TRANSFERS: Record<Alu, Transfers> = {
  1: {
    ...BOTH,
    0x05: ['RSTDOMTD', 'Resets the device committed latch'],
    0x09: ['CUREA', 'Resets control unit end for interface A'],
    0x0a: ['CUREB', 'Resets control unit end for interface B'],
    0x11: ['HDWERR', 'Forces a hardware error: sense byte 11, bit 4'],
    0x12: ['CLEAR', 'Resets all the hardware error latches'],
    0x14: ['TIP', 'Copies XOUTA to the dead track register'],
    0x24: ['TUADR', 'Sets the tape unit address from %'],
    0x41: ['XOUTB', 'Sets XOUTB from %, and traps ALU2 to 000'],
    0x44: ['PING', 'Resets the hardware error'],
    0x48: ['MIST', 'Sets the request-in tags from %'],
    0x50: ['CTI', 'Sets the channel tags in from %'],
    0x60: ['CBI', 'Sets the channel bus in from %'],
    0x81: ['EXT', "Stores ALU2's hardware errors in %"],
    0x84: ['HDWR', "Stores ALU1's hardware errors in %"],
    0xa0: ['CBO', 'Stores the channel bus out in %'],
  },
  2: {
    ...BOTH,
    0x09: ['RESETERR', 'Resets the errors of single-byte noise'],
    0x0a: ['CRC', 'Shifts the CRC register'],
    0x11: ['INDF', 'Sets the diagnostic channel buffer read'],
    0x12: ['POINTERS', 'Samples the pointers, for track in error'],
    0x14: ['REDLIGHT', 'Lights the data flow U PGM lamp'],
    0x18: ['BUFFCRC', 'Samples the buffer CRC error latch'],
    0x24: ['TUTAG', 'Sets the tape unit tags from %'],
    0x41: ['XOUTB', 'Sets XOUTB from %'],
    0x44: ['HDWERR', 'Forces a hardware error: sense byte 12, bit 4'],
    0x50: ['COMITD', 'Resets the device committed latch'],
    0x60: ['TUBO', 'Sets the tape unit bus out from %'],
    0x81: ['TUBI', 'Stores the tape unit bus in in %'],
    0x84: ['XADDR', 'Stores the tape unit address in %'],
  },
};

/** MLM 52-030. */
export const LINK_REGISTERS: Record<Alu, Record<string, number>> = {
  1: { LINK1: 16, LINK2: 17, LINK3: 18, LINK4: 19, LINK5: 24, LINK6: 25 },
  2: { LINK1: 28, LINK2: 25, LINK3: 26 },
};

/** By the top four bits, from 8 up. Those with an M leave the LSR as it is. */
export const ALU_OPS = ['ORI', 'ORM', 'ADD', 'ADDM', 'AND', 'ANDM', 'XO', 'XOM'] as const;
export const ROS_WORDS = 0x800;
