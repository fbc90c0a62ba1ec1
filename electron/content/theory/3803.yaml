- id: '3803/write-data-flow'
  title: '3803 write data flow'
  machines: ['3803-2']
  paragraphs:
    - >-
      Bytes from the channel are checked for parity and queued in the channel buffer. CRC A is
      accumulated as they go in and CRC B as they come out. If the two differ when the buffer
      empties, a bit was lost or gained inside the control: P Compare (sense byte 3 bit 7) and byte
      9 bit 2 are set.
    - >-
      At 6250 bpi, 36 bytes are buffered before writing begins, and the channel need only keep up on
      average. The data is formed into groups with their check characters, then encoded. The write
      triggers flip once for each flux change: for every one bit at 6250 bpi and in NRZI, and for
      every bit in PE, where the direction gives the value.
    - >-
      The triggers drive Bus Out to the tape unit. The read gap follows the write gap by 0.150 in
      (3.81 mm), and the block comes back through the ordinary read path. Its check value is
      compared with CRC B, and a mismatch sets CRC III (byte 9 bit 3). Seven-track operation has no
      CRC.
  blocks:
    - { id: 'ch', label: 'Channel' }
    - { id: 'buf', label: 'Channel buffer' }
    - { id: 'crc', label: 'CRC compare' }
    - { id: 'grp', label: 'Groups and checks' }
    - { id: 'trig', label: 'Encoder and triggers' }
    - { id: 'card', label: 'Write head card', part: '3420/write-card' }
    - { id: 'head', label: 'Read/write head', part: '3420/read-write-head' }
    - { id: 'read', label: 'Read path' }
  arrows:
    - { from: 'ch', to: 'buf', label: 'Bytes' }
    - { from: 'buf', to: 'crc', label: 'CRC A and B' }
    - { from: 'buf', to: 'grp' }
    - { from: 'grp', to: 'trig' }
    - { from: 'trig', to: 'card', label: 'Bus Out' }
    - { from: 'card', to: 'head', label: 'Current' }
    - { from: 'head', to: 'read', label: 'Read back' }
    - { from: 'read', to: 'crc', label: 'CRC C or D' }
  origin: derived
  source: '3803/3420 MLM 40-001, 40-003, 50-020, 53-065 to 53-067 and 53-070'

- id: '3803/read-data-flow'
  title: '3803 read data flow'
  machines: ['3803-2']
  paragraphs:
    - >-
      Read data comes from the tape unit on Bus In, with the tracks slightly out of step. Each track
      fills a 32-position skew buffer under its own read-in counter (RIC). One read-out counter
      (ROC) releases a byte when every RIC has moved past it. Three cards share the tracks: Y1M2 has
      P, 0 and 5, Y1L2 has 2, 6 and 7, and Y1K2 has 1, 3 and 4.
    - >-
      A track that is weak or out of phase is marked in the dead track register, and no longer holds
      the others up. At 6250 bpi it can rejoin at a resync burst.
    - >-
      At 6250 bpi the group buffer collects five bytes, which are translated back into four. The
      code corrects one bad track unaided, or two when pointers show which they are. Anything worse
      is a Data Check.
    - >-
      The bytes then cross the channel buffer, where CRC A and CRC B check them as on a write.
      Overrun is set only when a waiting group finds no room there.
  blocks:
    - { id: 'card', label: 'Read head card', part: '3420/read-card' }
    - { id: 'det', label: 'Detection' }
    - { id: 'dead', label: 'Pointers, dead tracks' }
    - { id: 'skew', label: 'Skew buffers', part: '3803/skew-buffer-card' }
    - { id: 'grp', label: 'Group buffer, 5 to 4' }
    - { id: 'ecc', label: 'Error correction' }
    - { id: 'buf', label: 'Channel buffer, CRC' }
    - { id: 'ch', label: 'Channel' }
  arrows:
    - { from: 'card', to: 'det', label: 'Bus In' }
    - { from: 'det', to: 'skew', label: 'Bits' }
    - { from: 'det', to: 'dead', label: 'Weak track' }
    - { from: 'dead', to: 'skew', label: 'Drop track' }
    - { from: 'dead', to: 'ecc', label: 'Pointers' }
    - { from: 'skew', to: 'grp', label: 'Bytes' }
    - { from: 'grp', to: 'ecc' }
    - { from: 'ecc', to: 'buf' }
    - { from: 'buf', to: 'ch' }
  origin: derived
  source: '3803/3420 MLM 40-002, 50-030, 53-065 to 53-067, 53-075 to 53-081 and 53-090'

- id: '3803/microprocessors'
  title: 'The two 3803 microprocessors'
  machines: ['3803-2']
  paragraphs:
    - >-
      MP1 deals with the channel and MP2 with the tape unit; the listings call them ALU1 and ALU2.
      Each has its own read-only storage (ROS), an arithmetic and logic unit and 32 local storage
      registers (LSRs). A cycle takes 150 or 200 ns, according to the instruction.
    - >-
      MP1 never stops: it either runs a routine or polls for work. MP2 idles until MP1 loads its
      XOUTB crossover register. That traps MP2 to address 000, and the byte in XOUTA picks the
      routine.
    - >-
      Each passes bytes to the other through its own XOUTA and XOUTB, and can test the other’s stat
      bits B, C and D. MP2 returns the sense bytes this way. The stat and XOUTA bits also set the
      mode of the data flow.
    - >-
      A hardware error in MP1 traps it to 000. A reset that fails in either leaves the control busy
      and looping at a trap address.
  blocks:
    - { id: 'ch', label: 'Channel' }
    - { id: 'ros1', label: 'ROS 1' }
    - { id: 'mp1', label: 'MP1: ALU and LSRs' }
    - { id: 'x', label: 'Crossover registers' }
    - { id: 'ros2', label: 'ROS 2' }
    - { id: 'mp2', label: 'MP2: ALU and LSRs' }
    - { id: 'df', label: 'Data flow' }
    - { id: 'tu', label: 'Tape unit' }
  arrows:
    - { from: 'ch', to: 'mp1', label: 'Commands' }
    - { from: 'ros1', to: 'mp1', label: 'Microprogram' }
    - { from: 'mp1', to: 'x', label: 'XOUTA, XOUTB' }
    - { from: 'x', to: 'mp2', label: 'Routine, trap' }
    - { from: 'ros2', to: 'mp2', label: 'Microprogram' }
    - { from: 'mp1', to: 'df', label: 'Stats, XOUTA' }
    - { from: 'mp2', to: 'df', label: 'Stats, XOUTA' }
    - { from: 'mp2', to: 'tu', label: 'Tags, Bus Out' }
  origin: derived
  source: '3803/3420 MLM 40-003, 50-011, 52-005, 52-015, 52-025 and 52-030'

- id: '3803/two-channel-switch'
  title: 'The two-channel switch'
  machines: ['3803-2']
  paragraphs:
    - >-
      The two-channel switch (TCS, or 2CS in the logic pages) lets two channels share one control.
      It rests in neutral, with an address decoder watching each interface. The first channel to
      select the control is connected, and a tie-breaker settles a dead heat. The other gets a short
      busy, then Control Unit End when the control is free.
    - >-
      The switch normally returns to neutral at the end of a chain of commands. Sense/Reserve (F4)
      holds it until Sense/Release (D4) or a reset from the same channel. A Unit Check also holds
      it, so that the other channel cannot destroy the sense data; that lasts until the first
      channel sends a command other than Test I/O or No-Operation.
    - >-
      MP2 keeps the Device Ends for each channel apart, so each goes to the channel that began the
      operation. Each interface has an Enable/Disable switch. With both at Disable the control is
      offline, and the CE panel can be used.
  blocks:
    - { id: 'a', label: 'Channel A' }
    - { id: 'b', label: 'Channel B' }
    - { id: 'da', label: 'Address decoder A' }
    - { id: 'db', label: 'Address decoder B' }
    - { id: 'tie', label: 'Tie-breaker, latches' }
    - { id: 'sw', label: 'Interface switch' }
    - { id: 'cu', label: 'Tape control' }
  arrows:
    - { from: 'a', to: 'da', label: 'Address' }
    - { from: 'b', to: 'db', label: 'Address' }
    - { from: 'da', to: 'tie' }
    - { from: 'db', to: 'tie' }
    - { from: 'tie', to: 'sw', label: 'A, B, neutral' }
    - { from: 'a', to: 'sw' }
    - { from: 'b', to: 'sw' }
    - { from: 'sw', to: 'cu', label: 'Bus and tags' }
  origin: derived
  source: '3803/3420 MLM 58-010 to 58-012 and 58-030'

- id: '3803/device-switch'
  title: 'The device switch'
  machines: ['3803']
  paragraphs:
    - >-
      The device switch lets two, three or four controls share up to 16 tape units, each control
      working a different one. Every control has a communicator in place of its selection logic. The
      switch itself is fitted only in the one or two controls that have drives attached, up to eight
      each.
    - >-
      The path from one control to one drive is a node. When a control selects a free drive, the
      node’s Committed latch sets, closes the crosspoints for twelve lines each way and locks the
      other controls out. They see busy until the owner resets the latch. Jumpers decide who wins a
      tie.
    - >-
      Toggle switches on the operator’s panel enable each drive for each control. If a drive fails
      from one control only, check its toggle, then that node and the cables between the controls. A
      3803-1 can share the switch, but must not select a Model 4, 6 or 8.
  blocks:
    - { id: 'own', label: 'Own communicator' }
    - { id: 'other', label: 'Other communicators' }
    - { id: 'cable', label: 'Cables to the switch', part: '3803/switch-cable' }
    - { id: 'tog', label: 'Panel toggles' }
    - { id: 'logic', label: 'Switch logic' }
    - { id: 'xpt', label: 'Crosspoints' }
    - { id: 'tu', label: 'Up to eight drives' }
  arrows:
    - { from: 'other', to: 'cable' }
    - { from: 'own', to: 'logic', label: 'Select' }
    - { from: 'cable', to: 'logic', label: 'Select' }
    - { from: 'tog', to: 'logic', label: 'Enable' }
    - { from: 'logic', to: 'xpt', label: 'Committed' }
    - { from: 'own', to: 'xpt', label: 'Bus and tags' }
    - { from: 'cable', to: 'xpt', label: 'Bus and tags' }
    - { from: 'xpt', to: 'tu' }
  origin: derived
  source: '3803/3420 MLM 58-050 to 58-100'
