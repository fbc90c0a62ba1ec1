- id: '292x/overview'
  title: 'How the 292X works'
  machines: ['2921', '2922', '2925']
  paragraphs:
    - >-
      A 292X is a drive and its formatter in one box, recording PE at 1600 bpi and GCR at 6250 bpi.
      The 2921 starts and stops at 50 ips (1270 mm/s). The 2922 can also stream at 100 ips (2540
      mm/s), and the 2925 adds a cache between the host and the drive.
    - >-
      The Z80 on the IF card runs the machine. It takes commands from the host and the KK panel, and
      reaches the DP, WR, SV and KK cards over its own bus. The SV card moves the tape: a capstan
      sets the speed, and swing arms hold the slack while the reels catch up.
    - >-
      Write data goes from IF through DP, which encodes it, to WR and the head. Read signals come
      back through RD, which recovers the bits, and DP, which lines them up and corrects them. Each
      block is read back as it is written, so a read fault also fails writes.
  blocks:
    - { id: 'host', label: 'Host, or 2925 cache' }
    - { id: 'if', label: 'IF interface and Z80', part: '292x/if-card' }
    - { id: 'kk', label: 'KK panel', part: '292x/kk-card' }
    - { id: 'sv', label: 'SV servos', part: '292x/sv-card' }
    - { id: 'dp', label: 'DP data path', part: '292x/dp-card' }
    - { id: 'wr', label: 'WR write drivers', part: '292x/wr-card' }
    - { id: 'head', label: 'Read/write head', part: '292x/head' }
    - { id: 'rd', label: 'RD read circuits', part: '292x/rd-card' }
  arrows:
    - { from: 'host', to: 'if', label: 'Commands, data' }
    - { from: 'kk', to: 'if', label: 'Keys' }
    - { from: 'if', to: 'sv', label: 'Z80 bus' }
    - { from: 'if', to: 'dp', label: 'Data' }
    - { from: 'dp', to: 'wr', label: 'Write triggers' }
    - { from: 'wr', to: 'head', label: 'Current' }
    - { from: 'head', to: 'rd', label: 'Signals' }
    - { from: 'rd', to: 'dp', label: 'Data, clocks' }
  origin: derived
  source: '292X manual 1.2, 2.8, 2.15, 4.4.7.1 and 6.2 to 6.8'

- id: '292x/if-card'
  title: 'IF card: interface and microprocessor'
  machines: ['2921', '2922', '2925']
  part: '292x/if-card'
  paragraphs:
    - >-
      The IF card holds the Z80 that runs the drive. It obeys the host and the panel, directs the
      capstan and reel servos, watches the interlocks and fault circuits, and reports status. Its
      bus carries all its control and status to and from the DP, WR, SV and KK cards, so a bus fault
      can look like a fault on any of them.
    - >-
      The program is in socketed EPROMs, three on a 2921 and five on a 2922, with 2K of working RAM.
      A further 256 bytes can be cut off from the Z80 to send and receive test data, which lets the
      diagnostics run without a host.
    - >-
      One oscillator is divided down to 5 MHz for the Z80 and 2.5 MHz for the LSI chips. The program
      must retrigger a watchdog every 10 ms. If it fails to, a non-maskable interrupt forces an
      emergency power-off (EPO): the servos are turned off and the drive initialises again.
  blocks:
    - { id: 'host', label: 'Host interface' }
    - { id: 'clock', label: 'Oscillator, dividers' }
    - { id: 'mem', label: 'EPROMs and RAM' }
    - { id: 'z80', label: 'Z80' }
    - { id: 'dog', label: 'Watchdog timer' }
    - { id: 'test', label: '256-byte test RAM' }
    - { id: 'cards', label: 'DP, WR, SV and KK' }
  arrows:
    - { from: 'host', to: 'z80', label: 'Commands' }
    - { from: 'clock', to: 'z80', label: '5 MHz' }
    - { from: 'mem', to: 'z80', label: 'Program' }
    - { from: 'dog', to: 'z80', label: 'Interrupt' }
    - { from: 'z80', to: 'test', label: 'Test data' }
    - { from: 'z80', to: 'cards', label: 'Z80 bus' }
  origin: derived
  source: '292X manual 6.2'

- id: '292x/dp-card-write'
  title: 'DP card: the write path'
  machines: ['2921', '2922', '2925']
  part: '292x/dp-card'
  paragraphs:
    - >-
      Three LSI chips turn the host’s bytes into write triggers. XBR takes the bytes by the
      TREQ/TRAK handshake and queues up to seven. It raises Data Available, and XWC answers each
      byte that it takes with Write Strobe, until STOP marks the last.
    - >-
      XWC lays out the record and adds the check characters. It handles four bytes at a time in GCR
      and one in PE. Four command lines and a density line tell it whether to write a data record,
      an ID burst, an ARA burst, an ARA ID or a tape mark.
    - >-
      XWD does the encoding. In GCR it turns each four bits into five; in PE it makes a data trigger
      and a phase trigger for each bit. XBR also serves the read path, so a fault there can spoil
      both directions.
  blocks:
    - { id: 'if', label: 'IF card', part: '292x/if-card' }
    - { id: 'xbr', label: 'XBR 7-byte FIFO' }
    - { id: 'xwc', label: 'XWC format and checks' }
    - { id: 'xwd', label: 'XWD encoder' }
    - { id: 'wr', label: 'WR card', part: '292x/wr-card' }
    - { id: 'rd', label: 'RD card', part: '292x/rd-card' }
  arrows:
    - { from: 'if', to: 'xbr', label: 'TREQ/TRAK' }
    - { from: 'if', to: 'xwc', label: 'Command' }
    - { from: 'xbr', to: 'xwc', label: 'Bytes' }
    - { from: 'xwc', to: 'xwd', label: 'Data, checks' }
    - { from: 'xwd', to: 'wr', label: 'Write triggers' }
    - { from: 'xwd', to: 'rd', label: 'Loop test' }
  origin: derived
  source: '292X manual 6.3 and 6.5'

- id: '292x/dp-card-read'
  title: 'DP card: the read path'
  machines: ['2921', '2922', '2925']
  part: '292x/dp-card'
  paragraphs:
    - >-
      The nine tracks come from the RD card slightly out of step. The XRB skew buffer collects each
      one and raises its Track Ready. When every track is ready, XCR moves the group on: XBE stores
      it, and XEC works out any correction. The correction is applied as the bytes shift into XBR,
      which hands them to the interface.
    - >-
      PE moves in groups of five bytes and is corrected as it goes. XBR holds each group until it
      can see the next, because the data ends at a byte of all ones followed by four bytes of zeros.
    - >-
      GCR moves in groups of eight: seven data bytes and an ECC byte, which XEC strips off. A
      correction holds the group for up to 2.8 µs at 50 ips (1270 mm/s), or 1.75 µs at 100 ips (2540
      mm/s). The last data group is padded, and XBR keeps it until the CRC group tells how many of
      its bytes are real.
  blocks:
    - { id: 'rd', label: 'RD card', part: '292x/rd-card' }
    - { id: 'xrb', label: 'XRB skew buffer' }
    - { id: 'xcr', label: 'XCR read control' }
    - { id: 'xec', label: 'XEC error correction' }
    - { id: 'xbe', label: 'XBE group buffer' }
    - { id: 'xbr', label: 'XBR data buffer' }
    - { id: 'if', label: 'IF card', part: '292x/if-card' }
  arrows:
    - { from: 'rd', to: 'xrb', label: 'Data, clocks' }
    - { from: 'xrb', to: 'xcr', label: 'Track Ready' }
    - { from: 'xcr', to: 'xec', label: 'Load, shift' }
    - { from: 'xrb', to: 'xec', label: 'Group' }
    - { from: 'xrb', to: 'xbe', label: 'Group' }
    - { from: 'xec', to: 'xbr', label: 'Correction' }
    - { from: 'xbe', to: 'xbr', label: 'Bytes' }
    - { from: 'xbr', to: 'if', label: 'TREQ/TRAK' }
  origin: derived
  source: '292X manual 6.6'

- id: '292x/wr-card'
  title: 'WR card: write drivers and sensors'
  machines: ['2921', '2922', '2925']
  part: '292x/wr-card'
  paragraphs:
    - >-
      The WR card turns the DP card’s write triggers into head current, at the level that the
      density needs. It writes and erases only when the IF card enables it.
    - >-
      The current in each of the nine tracks is sensed. A wrong write or erase current raises a
      hardware interrupt, which stops the drive at once.
    - >-
      The card also holds the sensor circuits: tape present, BOT, EOT, leader, file protect, the
      index of each reel and the arms-extended switch. So it is a suspect in load failures as well
      as write failures.
  blocks:
    - { id: 'dp', label: 'DP card', part: '292x/dp-card' }
    - { id: 'drv', label: 'Write, erase drivers' }
    - { id: 'head', label: 'Read/write head', part: '292x/head' }
    - { id: 'cur', label: 'Current sensing' }
    - { id: 'sens', label: 'Tape and reel sensors' }
    - { id: 'circ', label: 'Sensor circuits' }
    - { id: 'if', label: 'IF card', part: '292x/if-card' }
  arrows:
    - { from: 'dp', to: 'drv', label: 'Write triggers' }
    - { from: 'if', to: 'drv', label: 'Enables' }
    - { from: 'drv', to: 'head', label: 'Current' }
    - { from: 'drv', to: 'cur' }
    - { from: 'cur', to: 'if', label: 'Interrupt' }
    - { from: 'sens', to: 'circ' }
    - { from: 'circ', to: 'if', label: 'Status' }
  origin: derived
  source: '292X manual 6.3 and 6.4'

- id: '292x/rd-card'
  title: 'RD card: read circuits'
  machines: ['2921', '2922', '2925']
  part: '292x/rd-card'
  paragraphs:
    - >-
      Each of the nine head signals is amplified, filtered and differentiated. The result appears at
      the +Dif Analog test points, nominally 1.2 V peak to peak, and a limiter then squares it into
      digital data.
    - >-
      An amplitude sensor watches each track. Its threshold is the higher of a fixed minimum and a
      fraction of the signal’s own level, and its output is high while the signal exceeds that.
    - >-
      A multiplexer chooses between the limiter and, for loop write to read, the DP card’s write
      triggers. Three LSI chips, with three tracks each, then recover NRZ data and clocks, while a
      phase-locked loop follows the tape’s speed. The loop test joins after the limiter, so a pass
      says nothing about the head or the analogue stages.
  blocks:
    - { id: 'head', label: 'Read/write head', part: '292x/head' }
    - { id: 'amp', label: 'Amplifier and filter' }
    - { id: 'sense', label: 'Amplitude sensor' }
    - { id: 'lim', label: 'Limiter' }
    - { id: 'trig', label: 'DP write triggers', part: '292x/dp-card' }
    - { id: 'mux', label: 'Loop multiplexer' }
    - { id: 'pll', label: 'Detectors and PLL' }
    - { id: 'dp', label: 'DP read path', part: '292x/dp-card' }
  arrows:
    - { from: 'head', to: 'amp', label: 'Nine tracks' }
    - { from: 'amp', to: 'sense', label: '+Dif Analog' }
    - { from: 'amp', to: 'lim', label: '+Dif Analog' }
    - { from: 'lim', to: 'mux', label: 'Read data' }
    - { from: 'trig', to: 'mux', label: 'Loop test' }
    - { from: 'mux', to: 'pll' }
    - { from: 'pll', to: 'dp', label: 'NRZ, clocks' }
  origin: derived
  source: '292X manual 6.5'

- id: '292x/sv-card'
  title: 'SV card: servos'
  machines: ['2921', '2922', '2925']
  part: '292x/sv-card'
  paragraphs:
    - >-
      The SV card drives the motors under the direction of the Z80 on the IF card. Optical encoders
      on the capstan motor and the swing arms close the loops. Every connection goes through the
      motherboard.
    - >-
      One LSI controller serves the capstan, through a digital-to-analogue converter and a linear
      amplifier. A second serves both reels, through two converters and pulse-width-modulated
      amplifiers. With the Z80 it also works the power switch that runs the arm retractor in either
      direction.
    - >-
      The reel controller holds the logic for the emergency power-off (EPO) relay. One of its inputs
      comes from comparators that watch the motor and ±15 V supplies for undervoltage, so a sagging
      supply can look like a servo fault.
  blocks:
    - { id: 'if', label: 'IF card', part: '292x/if-card' }
    - { id: 'cap', label: 'Capstan servo' }
    - { id: 'capm', label: 'Capstan motor, encoder', part: '292x/capstan-motor' }
    - { id: 'arms', label: 'Swing arm encoders' }
    - { id: 'reel', label: 'Reel servo, EPO logic' }
    - { id: 'reelm', label: 'Reel motors, retractor' }
    - { id: 'uv', label: 'Undervoltage detector' }
    - { id: 'epo', label: 'EPO relay' }
  arrows:
    - { from: 'if', to: 'cap', label: 'Z80 bus' }
    - { from: 'if', to: 'reel', label: 'Z80 bus' }
    - { from: 'cap', to: 'capm', label: 'Current' }
    - { from: 'capm', to: 'cap', label: 'Encoder' }
    - { from: 'arms', to: 'reel', label: 'Arm movement' }
    - { from: 'reel', to: 'reelm', label: 'Current' }
    - { from: 'uv', to: 'reel', label: 'Power failure' }
    - { from: 'reel', to: 'epo' }
  origin: derived
  source: '292X manual 6.7'

- id: '292x/cb-card'
  title: 'CB card: cache for the StorageTek interface'
  machines: ['2925']
  part: '292x/cb-card'
  paragraphs:
    - >-
      The CB card stands between the host and the IF card, with a StorageTek interface to each and a
      5 MHz Z80 of its own. The host can therefore be on one command while the drive is on another,
      which keeps the tape streaming.
    - >-
      The 256K-byte memory is ten dynamic RAMs: nine for the tracks and one to mark the end of a
      record. Control logic steps the address pointers, refreshes the memory and reports full and
      empty. It adds a CRC byte to each record going in and checks it coming out.
    - >-
      In buffered mode the card holds up to 255 records, reads ahead and retries errors itself, so a
      write that fails is reported on a later command. Near EOT it allows only one or four records
      to wait. In long-record mode one record passes straight through, and the host must keep up
      with the tape.
  blocks:
    - { id: 'host', label: 'Host' }
    - { id: 'hi', label: 'Host interface' }
    - { id: 'mem', label: '256K cache, controls' }
    - { id: 'di', label: 'Drive interface' }
    - { id: 'if', label: 'IF card', part: '292x/if-card' }
    - { id: 'z80', label: 'Cache Z80' }
    - { id: 'eot', label: 'Early EOT detection' }
  arrows:
    - { from: 'host', to: 'hi', label: 'TREQ/TRAK' }
    - { from: 'hi', to: 'mem', label: 'Data' }
    - { from: 'mem', to: 'di', label: 'Data' }
    - { from: 'di', to: 'if', label: 'TREQ/TRAK' }
    - { from: 'hi', to: 'z80', label: 'Commands' }
    - { from: 'z80', to: 'mem', label: 'Control' }
    - { from: 'z80', to: 'di', label: 'Commands' }
    - { from: 'eot', to: 'z80', label: 'Status' }
  origin: derived
  source: '292X manual 2.15 and 6.8.1'

- id: '292x/cp-card'
  title: 'CP card: cache for the industry interface'
  machines: ['2925']
  part: '292x/cp-card'
  paragraphs:
    - >-
      The CP card is the CB card with the industry (Pertec) interface on its host side. It has the
      same Z80, 256K-byte memory and early EOT detection. Its drive side is still a StorageTek
      interface, so it needs the StorageTek version of the IF card.
    - >-
      The industry interface has separate read and write buses and no handshake. Extra logic turns
      the cache’s TREQ and TRAK into write and read strobes; the read strobe also pulses during a
      write.
    - >-
      Switches pace the strobes, from 75 kB/s to 1 MB/s. The host cannot hold them off, so the rate
      must be one that it can sustain. In long-record mode the rate must also be high enough to keep
      up with the tape.
  blocks:
    - { id: 'host', label: 'Host' }
    - { id: 'hi', label: 'Industry interface' }
    - { id: 'str', label: 'Strobe logic' }
    - { id: 'sw', label: 'Data rate switches' }
    - { id: 'mem', label: '256K cache, controls' }
    - { id: 'z80', label: 'Cache Z80, early EOT' }
    - { id: 'di', label: 'Drive interface' }
    - { id: 'if', label: 'StorageTek IF card', part: '292x/if-card' }
  arrows:
    - { from: 'host', to: 'hi', label: 'Commands, data' }
    - { from: 'hi', to: 'mem', label: 'Data' }
    - { from: 'sw', to: 'str', label: 'Rate' }
    - { from: 'mem', to: 'str', label: 'TREQ/TRAK' }
    - { from: 'str', to: 'hi', label: 'Strobes' }
    - { from: 'z80', to: 'mem', label: 'Control' }
    - { from: 'mem', to: 'di', label: 'Data' }
    - { from: 'di', to: 'if', label: 'TREQ/TRAK' }
  origin: derived
  source: '292X manual 5.3.15, 6.8.2 and tables 5-8 and 5-10'

- id: '292x/power'
  title: 'Power system: the AK, NK and PK cards'
  machines: ['2921', '2922', '2925']
  paragraphs:
    - >-
      Mains reaches the transformer by way of the main breaker, a line filter and the power switch;
      the wiring of the primary sets the mains voltage. The AK and NK cards are the regulators. The
      system supplies the logic, the capstan and reel drives and the vacuum blower, and 120 V AC for
      the cooling fan.
    - >-
      The PK card trips the main breaker when any output is shorted, and a short on the primary
      trips it too. A tripped breaker may therefore mean a fault on the DC side. If the +5 V output
      reaches 5.7 V, fuse F2 on the AK card opens.
    - >-
      Nothing is adjustable. The +5.1 V, ±15 V and ±26 V rails are measured at motherboard slot A1,
      where the ±26 V pins rise to about ±38 V during a rewind. The manual’s text does not say which
      regulator card makes which rail, or in what order the mains parts are wired.
  blocks:
    - { id: 'cb', label: 'Main breaker', part: '292x/circuit-breaker' }
    - { id: 'sw', label: 'Filter, power switch' }
    - { id: 'tx', label: 'Transformer', part: '292x/transformer' }
    - { id: 'pk', label: 'PK protection', part: '292x/pk-card' }
    - { id: 'ak', label: 'AK regulator', part: '292x/ak-card' }
    - { id: 'nk', label: 'NK regulator', part: '292x/nk-card' }
    - { id: 'fan', label: 'Cooling fan', part: '292x/cooling-fan' }
    - { id: 'load', label: 'Logic and motors' }
  arrows:
    - { from: 'cb', to: 'sw', label: 'Mains' }
    - { from: 'sw', to: 'tx', label: 'Mains' }
    - { from: 'tx', to: 'pk' }
    - { from: 'pk', to: 'cb', label: 'Trip' }
    - { from: 'tx', to: 'ak' }
    - { from: 'tx', to: 'nk' }
    - { from: 'tx', to: 'fan', label: '120 V AC' }
    - { from: 'ak', to: 'load', label: 'DC' }
    - { from: 'nk', to: 'load', label: 'DC' }
  origin: derived
  source: '292X manual 1.3.3, 6.9 and 7.3'

- id: '292x/kk-card'
  title: 'KK card: operator panel'
  machines: ['2921', '2922', '2925']
  part: '292x/kk-card'
  paragraphs:
    - >-
      The KK card carries the operator’s keys, the diagnostic keypad, the lamps and a four-character
      display. The Z80 on the IF card reads the keys and sets the lights over its bus, so a dead
      panel may be the fault of either card, or of the supply.
    - >-
      The display is blank when the drive is online, shows four dashes when it is offline and idle,
      and gives a three-digit code after a machine check. All its segments light while a key is
      down. The diagnostic keypad does not answer while the drive is online.
    - >-
      Routine 08 proves the panel: it echoes each key on the display and lets every lamp be lit.
  blocks:
    - { id: 'keys', label: 'Operator keys' }
    - { id: 'pad', label: 'Diagnostic keypad' }
    - { id: 'kk', label: 'KK card', part: '292x/kk-card' }
    - { id: 'if', label: 'IF card', part: '292x/if-card' }
    - { id: 'disp', label: 'Four-character display' }
    - { id: 'lamps', label: 'Lamps' }
  arrows:
    - { from: 'keys', to: 'kk' }
    - { from: 'pad', to: 'kk' }
    - { from: 'kk', to: 'if', label: 'Keys' }
    - { from: 'if', to: 'kk', label: 'Status' }
    - { from: 'kk', to: 'disp' }
    - { from: 'kk', to: 'lamps' }
  origin: derived
  source: '292X manual 1.2.5, 2.3 to 2.5, 6.2 and 9.2.9'

- id: '292x/adaptor-cards'
  title: 'PA and PB cards: industry interface adaptors'
  machines: ['2921', '2922', '2925']
  paragraphs:
    - >-
      A drive with the industry (Pertec) interface has two extra cards, PA and PB. The manual names
      them but does not describe their circuits. The PB card appears in its cabling figure, on the
      way to J7 of the motherboard.
    - >-
      They are taken here to adapt the two 50-pin host cables to the motherboard’s J6 and J7, with
      PA serving J6. Confirm that on the machine, or in figure 3-11. On that reading every host
      signal crosses one of them, so reseat both when the drive passes its own diagnostics but fails
      with the host.
  blocks:
    - { id: 'host', label: 'Host' }
    - { id: 'pa', label: 'PA adaptor', part: '292x/pa-card' }
    - { id: 'pb', label: 'PB adaptor', part: '292x/pb-card' }
    - { id: 'mb', label: 'Motherboard', part: '292x/motherboard' }
    - { id: 'if', label: 'IF card, or CP in 2925' }
  arrows:
    - { from: 'host', to: 'pa', label: 'Cable' }
    - { from: 'host', to: 'pb', label: 'Cable' }
    - { from: 'pa', to: 'mb', label: 'J6 (inferred)' }
    - { from: 'pb', to: 'mb', label: 'J7' }
    - { from: 'mb', to: 'if' }
  origin: derived
  source: '292X manual 1.2.5, figure 3-11 and tables 5-3 and 5-4'
