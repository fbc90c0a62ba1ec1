- topic: 'Equipment Check is set in the sense: where to start'
  kind: symptom
  pages: ['16-000']
  keywords: equipment checks, microprocessor general reference

- topic: Finding the failing microprogram address and looping the ALU on the error
  kind: procedure
  pages: ['16-000']
  keywords: microprocessor, diagnose, loop, scoping, instruction address

- topic: Which microprocessor cards can be interchanged
  kind: procedure
  pages: ['16-001']
  keywords: ALU, card interchange list, swap

- topic: Low ROS or IC parity error on a branch in ALU1
  kind: symptom
  pages: ['16-010']
  keywords: MP1, Lo IC Pty, low-order ROS register, instruction counter, ROS bits P2 and 8-15 test points

- topic: High ROS or IC parity error on a branch in ALU1
  kind: symptom
  pages: ['16-020']
  keywords: MP1, Hi IC Pty, high-order ROS register, instruction counter, ROS bits P1 and 0-7 test points

- topic: B bus parity error in ALU1
  kind: symptom
  pages: ['16-030']
  keywords: MP1, test points

- topic: D bus parity error in ALU1
  kind: symptom
  pages: ['16-040']
  keywords: MP1

- topic: Branch on condition (BOC) error in ALU1
  kind: symptom
  pages: ['16-050']
  keywords: MP1, branch conditions chart

- topic: Microprogram detected error in ALU1
  kind: symptom
  pages: ['16-060']
  keywords: MP1, sense byte 11 bit 4, stop address FRU list, error labels

- topic: Low ROS or IC parity error on a branch in ALU2
  kind: symptom
  pages: ['16-080']
  keywords: MP2, Lo IC Pty, low-order ROS register, instruction counter

- topic: High ROS or IC parity error on a branch in ALU2
  kind: symptom
  pages: ['16-090']
  keywords: MP2, Hi IC Pty, high-order ROS register, instruction counter

- topic: B bus parity error in ALU2
  kind: symptom
  pages: ['16-100']
  keywords: MP2

- topic: D bus parity error in ALU2
  kind: symptom
  pages: ['16-110']
  keywords: MP2

- topic: Branch on condition (BOC) error in ALU2
  kind: symptom
  pages: ['16-120']
  keywords: MP2

- topic: Microprogram detected error in ALU2
  kind: symptom
  pages: ['16-130', '16-131']
  keywords: MP2, sense byte 12 bit 4, stop address FRU list, analysing microprogram errors

- topic: 'Command status reject: the tape unit answers a command wrongly'
  kind: symptom
  pages: ['16-160', '16-164']
  keywords: command status byte, tape unit commands table

- topic: 'Tach start failure: the capstan is not seen to start'
  kind: symptom
  pages: ['16-170', '16-171']
  keywords: sense byte 10 bit 5, tachometer, busy/tach line test points

- topic: 'Velocity check, or velocity change during a write: the tape speed is wrong'
  kind: symptom
  pages: ['16-180']
  keywords: PE, NRZI, GCR, capstan speed

- topic: No block detected after a write or Write Tape Mark
  kind: symptom
  pages: ['16-190']
  keywords: WTM

- topic: Dynamic reversal check is set in the sense
  kind: symptom
  pages: ['16-200']
  keywords: change of direction

- topic: 'Control status reject: the tape unit answers the control lines wrongly'
  kind: symptom
  pages: ['16-210', '16-213']
  keywords: control status byte response, TU control lines

- topic: SAGC check is set in the sense
  kind: symptom
  pages: ['16-220']
  keywords: self-adjusting gain control
