- topic: The 3803 and 3420 in outline
  kind: theory
  pages: ['40-001']
  keywords: concepts, automatic threading, easy load cartridge, transport, read back checking, full-width erasure, file protection, write enable ring, two-gap head

- topic: Speeds, data rates, gaps and recording methods of each 3420 model
  kind: theory
  pages: ['40-002']
  keywords: subsystem characteristics, access time, start time, rewind time, load time, IBG, ID burst, control burst, error correction

- topic: The 3803-2 tape control in outline
  kind: theory
  pages: ['40-003']
  keywords: concepts, addressing, metering, enable/disable switch, online and offline, power sequencing, configurations

- topic: The density and NRZI features, and how they combine
  kind: theory
  pages: ['40-004']
  keywords: seven-track, nine-track, 7-track, 9-track

- topic: 'Burst commands: read, write, sense and the diagnostic commands'
  kind: theory
  pages: ['40-005', '40-006']
  keywords: Read Backward, Request Track-in-Error, TIE, Set Diagnose, flag bytes, variable go-down time, inhibit preamble/postamble

- topic: 'Motion control commands: rewind, space, erase and tape mark'
  kind: theory
  pages: ['40-007']
  keywords: REW, RUN, ERG, WTM, BSB, BSF, FSB, FSF, DSE, backspace, forward space, Erase Gap, Data Security Erase

- topic: 'Non-motion control commands: the mode sets and No-Operation'
  kind: theory
  pages: ['40-008', '55-007']
  keywords: Mode Set 1, Mode Set 2, Diagnostic Mode Set, NOP

- topic: The I/O instructions, with Test I/O and Halt I/O
  kind: theory
  pages: ['40-009']
  keywords: TIO, HIO

- topic: Read and write data flow through the tape control
  kind: theory
  pages: ['50-000', '50-001', '50-002']
  keywords: channel buffer, logic, schematic

- topic: The two microprocessors and how they work together
  kind: theory
  pages: ['52-030', '50-003']
  keywords: MP1, MP2, ALU1, ALU2, listings, instruction format, linking routines, schematic

- topic: ROS 1 trap conditions and resets
  kind: theory
  pages: ['50-010', '50-011']
  keywords: general reset, selective reset, power-on reset, lock ROS 1 IC

- topic: Service requirements for 6250 bpi writes and reads
  kind: theory
  pages: ['50-020', '50-030']
  keywords: timing chart

- topic: The microprocessor clocks and instruction counter
  kind: theory
  pages: ['52-005', '52-010']
  keywords: IC, MP1, clock control, timing chart

- topic: Local storage, stat and crossover registers
  kind: theory
  pages: ['52-015', '52-025']
  keywords: LSR, XOUTA, XOUTB, bit usage

- topic: The ROS registers and the A register
  kind: theory
  pages: ['52-035']
  keywords: high-order, low-order

- topic: The Channel Tags In, Channel Bus In and Tape Unit Bus Out registers
  kind: theory
  pages: ['52-040', '52-045']
  keywords: CTI, CBI, TUBO

- topic: The D registers, special registers and MIST register
  kind: theory
  pages: ['52-060']
  keywords: hardware errors, TU Bus In, TCS register

- topic: The add and logical microinstructions
  kind: theory
  pages: ['52-065', '52-070', '52-075', '52-080']
  keywords: ALU operations, ADD, ADDM, AND, ANDM, ORI, ORM, XO, XOM, exclusive OR

- topic: The branch microinstructions and their conditions
  kind: theory
  pages: ['52-085', '52-086', '52-087', '52-090']
  keywords: ALU operations, BOC, BU, branch on condition, branch unconditional, MP1, MP2

- topic: The store and transfer microinstructions, with the transfer decodes
  kind: theory
  pages: ['52-095', '52-100', '52-101']
  keywords: ALU operations, STO, XFR

- topic: Timing of short and long microprocessor cycles
  kind: theory
  pages: ['16-001']
  keywords: XFR, BOC, BU, timing chart

- topic: The ROS patch card and how it is plugged
  kind: theory
  pages: ['52-103', '52-104']
  keywords: DC71, array patching, microcode patch, card location

- topic: The oscillators, clocks and counters of the data flow
  kind: theory
  pages: ['53-005', '53-010', '53-015', '53-020']
  keywords: master clock, crystal, oscillator gating, write clock, write counter

- topic: Buffering write data between the channel and the tape
  kind: theory
  pages: ['53-025', '53-030', '53-035', '53-040']
  keywords: write group buffer, byte counter, channel buffer controls, CRIC, CROC, write service controls, overrun

- topic: The write byte, write check and pointer registers
  kind: theory
  pages: ['53-045']
  keywords: channel write byte, ORC byte

- topic: Read sequencing, the group buffer counter and read cycle controls
  kind: theory
  pages: ['53-055', '53-090', '53-095']
  keywords: A/B registers, timing

- topic: How the CRC is generated and checked
  kind: theory
  pages: ['53-065', '53-066', '53-067']
  keywords: cyclic redundancy check, CRC generators, CRC A, B, C, D

- topic: The write triggers at 6250 bpi, in PE and in NRZI
  kind: theory
  pages: ['53-070']
  keywords: waveforms

- topic: Dead tracks, skew buffers and skew detection
  kind: theory
  pages: ['53-075', '53-080', '53-081', '53-085']
  keywords: dead track register, RIC, ROC

- topic: The device interface lines and initial selection of a tape unit
  kind: theory
  pages: ['54-000', '07-000']
  keywords: Bus In, Bus Out, interrupt

- topic: The order of tags and status in a command
  kind: theory
  pages: ['54-001']
  keywords: command sequence, Request In, timing chart

- topic: Addressing, selection and priority
  kind: theory
  pages: ['54-005', '54-010', '54-020']
  keywords: tape unit selection, channel priority, Select In, Select Out

- topic: Loop write to read (LWR)
  kind: theory
  pages: ['55-005', '40-006']
  keywords: loop-write-to-read command

- topic: How PE and NRZI record a bit
  kind: theory
  pages: ['55-007']
  keywords: phase encoded, 1600 bpi, bit cell, waveform, recording techniques

- topic: Group coded recording (GCR) at 6250 bpi
  kind: theory
  pages: ['55-008', '55-010']
  keywords: block format, encoded data group

- topic: The microprogram's path through Start I/O, and a write or read from load point
  kind: theory
  pages: ['55-020', '55-024', '55-040']
  keywords: common SIO routine, flow charts

- topic: Seven-track NRZI data flow
  kind: theory
  pages: ['57-005', '57-006']
  keywords: '7-track, read, write, schematic'

- topic: The seven-track translator and its EBCDIC to BCD chart
  kind: theory
  pages: ['57-020', '57-021']
  keywords: '7-track, BCDIC, conversion, read translator, write translator'

- topic: The seven-track data converter
  kind: theory
  pages: ['57-025', '57-026']
  keywords: '7-track, data convert, read, write'

- topic: The switches of the CE panel
  kind: theory
  pages: ['75-001', '75-002', '75-003']
  keywords: Panel Enable, ROS Mode, Display Select, Data Entry Select, Stop On, Lamp Test, Ripple, Mple/Single, ALU1/ALU2, command controls

- topic: The lamps of the CE panel
  kind: theory
  pages: ['75-003', '75-004']
  keywords: indicators, control check, data flow check, Compare Equal, Interface Disabled, U Pgm, MTE/LRC, ENV/ECC, P Comp

- topic: The logic behind the CE panel
  kind: theory
  pages: ['12-021', '12-022', '12-023', '12-024', '12-026', '12-027', '12-028']
  keywords: CE register, compare register, display select, ROS mode gates, command select sequencer, CE entry, byte count, go down
