/** One report in each form, composed from the published templates. */
import { obrRecord } from './obr.ts';
import { DATA_CHECK, HERCULES_NOT_READY } from './sense.ts';

const groups = (digits, size = 8) => digits.match(new RegExp(`.{1,${size}}`, 'g')).join(' ');
const dump = obrRecord(DATA_CHECK).toString('hex').toUpperCase();
const read = { sense: DATA_CHECK, command: '02', status: '0E00' };

export const FORMS = {
  MVS: [
    `0000 14.07.45 JOB  112  IEA000I 481,DCK,02,0E00,,,ARC112,NIGHTLY ,14.07.45\n0000 14.07.45 JOB  112  IEA000I 481,,,,${DATA_CHECK},0052`,
    { ...read, address: '481', volume: 'ARC112', job: 'NIGHTLY', time: '14:07:45' },
  ],
  'MVS with three commas': [
    `IEA000I 482,DCK,02,0E00,,,ARC112,NIGHTLY ,14.07.45\nIEA000I 482,,,${DATA_CHECK}`,
    { ...read, address: '482' },
  ],
  'MVS, not ready': [
    `/15.06.50 JOB 80 *IEA000A 483,INT REQ,02,0200,,ARC113,NIGHTLY\n/15.06.50 JOB 80 IEA000I 483,,,,${HERCULES_NOT_READY},,`,
    { sense: HERCULES_NOT_READY, status: '0200', volume: 'ARC113' },
  ],
  'MVS, a 2400': [
    'IEA000I 181,DCK,02,0E00,08C010900000,0012,OLD001,PAYROLL ,09.00.01',
    { sense: '08C010900000', volume: 'OLD001', job: 'PAYROLL' },
  ],
  'MVS, a 2400 not ready': [
    'IEA000A 182,INT REQ,02,0200,4020000000,OLD002,PAYROLL',
    { sense: '4020000000', volume: 'OLD002' },
  ],
  'MVS, a recovery notice': [
    'IEA000I 484,NOISE - USER,02,0E00,0840,00000012,ARC114',
    { sense: '0840', volume: 'ARC114' },
  ],
  'OS/360': [
    'IEA000I 183,I/O ERR,01,0E00,084400800000,OLD003,SORT',
    { sense: '084400800000', command: '01', volume: 'OLD003', job: 'SORT' },
  ],
  'IOS000I, inline': [
    `IOS000I 0485,12,DCK,02,0E00,${DATA_CHECK},,ARC112,NIGHTLY`,
    { ...read, address: '0485', volume: 'ARC112' },
  ],
  'IOS000I, continued': [
    `IOS000I 0486,12,DCK,02,0E00,,**,ARC112,NIGHTLY 731\n      731 ${DATA_CHECK.slice(0, 16)}(${DATA_CHECK.slice(16)})`,
    { ...read, job: 'NIGHTLY' },
  ],
  'z/VM': [
    [
      'HCPERP513I  TAPE  0487 AN OPERATION WAS TERMINATED BECAUSE A',
      'HCPERP513I  DATA CHECK OCCURRED',
      'HCPERP6301I CHANNEL COMMAND WORD COMMAND CODE = 02',
      `HCPERP6303I SENSE = ${groups(DATA_CHECK.slice(0, 40))}`,
      'HCPERP6303I 001A0000 00000000 00000000',
      'HCPERP6304I IRB = 00C24017 0001B008 0E000050 00800000',
    ]
      .map((line) => ` 15:51:31 ${line}`)
      .join('\n'),
    { ...read, sense: `${DATA_CHECK}${'0'.repeat(16)}`, address: '0487' },
  ],
  'z/VM DDR': [
    `HCPDDR705E I/O ERROR 0181 IRB 00C04017 0001B008 0E000050 00800000\n 00000000 00000000 00000000 00000000\n SNS ${groups(DATA_CHECK)}\n CCW 02200050 0001A000`,
    { ...read, address: '0181' },
  ],
  'VM/370': [
    `DMKTAP503I TAPE 488 02 PERMANENT DATA CHECK SNS=${DATA_CHECK} CSW=0001B0080E000050`,
    { ...read, address: '488' },
  ],
  'DOS/VS': [
    `BG 0P11I C DATA CHECK SYS005=281\nBG CCSW=021001B0080E000050 SNS=${DATA_CHECK} CCB=00A290`,
    { ...read, address: '281' },
  ],
  'Hercules 3': [
    `HHCCP048I 0590:CCW=02005000 00000050\nHHCCP075I 0590:Stat=0240 Count=0050\nHHCCP076I 0590:Sense=${groups(HERCULES_NOT_READY)}\nHHCCP077I 0590:Sense=INTREQ EOC WRI`,
    {
      sense: HERCULES_NOT_READY,
      address: '0590',
      command: '02',
      status: '0240',
      reporter: 'hercules',
    },
  ],
  'Hercules 3 IPL': [
    `HHCCP029E S/370 mode IPL failed: CSW status=0E40\n           Sense=${groups(`10${HERCULES_NOT_READY.slice(2)}`)}`,
    { sense: `10${HERCULES_NOT_READY.slice(2)}`, status: '0E40', address: null },
  ],
  'Hercules 4': [
    [
      'HHC01315I 0:0591 CHAN: ccw 03000000 20000001',
      'HHC01312I 0:0591 CHAN: stat 0200, count 0001',
      `HHC01313I 0:0591 CHAN: sense ${groups(HERCULES_NOT_READY)} 00000000 00000000`,
    ]
      .map((line) => `10:44:31.932 00001338 ${line}`)
      .join('\n'),
    {
      sense: `${HERCULES_NOT_READY}${'0'.repeat(16)}`,
      address: '0591',
      command: '03',
      time: '10:44:31',
    },
  ],
  'Hercules 4 IPL': [
    `HHC00828E Processor CP00: ipl failed: architecture mode S/370, csw status 0E00, sense ${groups(`80${HERCULES_NOT_READY.slice(2)}`)}`,
    { sense: `80${HERCULES_NOT_READY.slice(2)}`, status: '0E00' },
  ],
  'EREP dump': [
    [
      '--- RECORD ENTRY SOURCE - OBR',
      'DEVICE TYPE 3420',
      'HEX DUMP OF RECORD',
      `HEADER  ${groups(dump.slice(0, 48))}`,
      '',
      ...dump
        .slice(48)
        .match(/.{1,48}/g)
        .map((row, index) => `  00${(24 * index + 24).toString(16).toUpperCase()}  ${groups(row)}`),
    ].join('\n'),
    {
      ...read,
      address: '481',
      volume: 'ARC112',
      job: 'NIGHTLY',
      time: '1984-03-01 14:07:45',
      device: 'ibm-3420',
    },
  ],
  'EREP 2400 detail': [
    'SENSE BYTE DATA\nBYTE 0  08  BYTE 1  C0  BYTE 2  20  BYTE 3  90  BYTE 4  00  BYTE 5  00',
    { sense: '08C020900000', device: 'ibm-2400' },
  ],
  'EREP summary': [
    ` 481  82214 PR ARC112 0201A000 20007FF8 0E000050 ${groups(DATA_CHECK, 2)}`,
    { ...read, address: '481', volume: 'ARC112' },
  ],
  SIMH: [
    [
      'MTA CMD: CMD unit=1 2',
      'CPU EXP: Channel store csw  181 001008 0e000050',
      'MTA CMD: CMD unit=1 4',
      ...['8', '40', '3', '84'].map(
        (value, index) => `MTA DETAIL: sense unit=1 ${index + 1} ${value}`,
      ),
    ]
      .map((line) => `DBG(8812)> ${line}`)
      .join('\n'),
    { sense: '08400384', address: '181', command: '02', status: '0E00', reporter: 'simh' },
  ],
  'a labelled line in a mail': [
    `The drive failed again. Sense: ${groups(DATA_CHECK)}\nRegards`,
    { sense: DATA_CHECK },
  ],
};
