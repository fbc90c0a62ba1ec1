- topic: 'ALU1 or ALU2 hangs: where to start'
  kind: symptom
  pages: ['13-000', '13-005']
  keywords: microprocessor hang, MP1, MP2, tape control hung, chart

- topic: ALU1 is stuck at address 000
  kind: symptom
  pages: ['13-010']
  keywords: MP1, hangs

- topic: The tape control hangs in a command sequence
  kind: symptom
  pages: ['13-050']
  keywords: hang

- topic: ALU1 loops with the two-channel switch
  kind: symptom
  pages: ['13-080']
  keywords: MP1, TCS, loop

- topic: ALU1 does not get through power-on reset
  kind: symptom
  pages: ['13-090', '13-091']
  keywords: MP1, POR, charts

- topic: ALU1 is left waiting
  kind: symptom
  pages: ['13-110', '13-140', '13-170']
  keywords: MP1, wait, hang

- topic: ALU1 is unable to transfer
  kind: symptom
  pages: ['13-130']
  keywords: MP1, cannot transfer, XFR

- topic: ALU2 does not get through power-on reset
  kind: symptom
  pages: ['13-190', '13-194']
  keywords: MP2, POR, charts

- topic: ALU1 fails to reset
  kind: symptom
  pages: ['13-200']
  keywords: MP1, reset failure

- topic: ALU1 does not reset Channel Tags In (CTI)
  kind: symptom
  pages: ['13-210']
  keywords: MP1

- topic: The 3803 is left with status pending
  kind: symptom
  pages: ['13-220']
  keywords: hang, tape control

- topic: Trap address 301, with the two-channel switch or with device switching alone
  kind: symptom
  pages: ['13-240']
  keywords: TCS, 301 trap

- topic: ALU1 is held in the Op In wait
  kind: symptom
  pages: ['13-250']
  keywords: MP1, operational in

- topic: ALU2 fails to trap
  kind: symptom
  pages: ['13-260']
  keywords: MP2, trap failure

- topic: The Service Out tag is active in a hang
  kind: symptom
  pages: ['13-280']
  keywords: channel tag stuck

- topic: The Command Out tag is active in a hang
  kind: symptom
  pages: ['13-290']
  keywords: channel tag stuck

- topic: The Address Out tag is active in a hang
  kind: symptom
  pages: ['13-300']
  keywords: channel tag stuck

- topic: Suppress Out is active in a hang
  kind: symptom
  pages: ['13-310']
  keywords: channel tag stuck

- topic: The Start I/O (SIO) trap fails
  kind: symptom
  pages: ['13-320']
  keywords: SIO trap failures

- topic: Command Out is inactive in a reset or power-on reset
  kind: symptom
  pages: ['13-330']
  keywords: channel tag, POR

- topic: Suppress Out is inactive in a reset or power-on reset
  kind: symptom
  pages: ['13-340']
  keywords: channel tag, POR

- topic: Service Out is inactive in a reset or power-on reset
  kind: symptom
  pages: ['13-350']
  keywords: channel tag, POR

- topic: Address Out is inactive in a hang
  kind: symptom
  pages: ['13-360']
  keywords: channel tag

- topic: The ALU can neither exit nor loop
  kind: symptom
  pages: ['13-370']
  keywords: microprocessor, cannot exit or loop

- topic: Checking the channel's Bus In and Bus Out
  kind: procedure
  pages: ['13-380']
  keywords: bus checking

- topic: ALU1 does not trap to address 000
  kind: symptom
  pages: ['13-400']
  keywords: MP1, trap failure

- topic: ALU1 hangs because ALU2 has failed
  kind: symptom
  pages: ['13-410']
  keywords: MP1, MP2

- topic: ALU1 waits for ALU2 to finish a sequence
  kind: symptom
  pages: ['13-420']
  keywords: MP1, MP2, waiting, hang

- topic: The XOUTA register does not work
  kind: symptom
  pages: ['13-430']
  keywords: crossover register, not functioning

- topic: ALU1 waits for STATD from ALU2
  kind: symptom
  pages: ['13-440']
  keywords: MP1, MP2, stat D, waiting, hang

- topic: ALU1 waits for STATB from ALU2
  kind: symptom
  pages: ['13-450']
  keywords: MP1, MP2, stat B, waiting, hang

- topic: ALU1 waits for ALU2 to drop STATB
  kind: symptom
  pages: ['13-460', '13-470']
  keywords: MP1, MP2, stat B, waiting, hang

- topic: The tape control hangs in a 6250 bpi write
  kind: symptom
  pages: ['13-480']
  keywords: '6250 write operation, GCR'

- topic: Control unit end (CUE) reset on interface B
  kind: symptom
  pages: ['13-500']
  keywords: two-channel switch, TCS, hang

- topic: Tach velocity error
  kind: symptom
  pages: ['13-510']
  keywords: tachometer, capstan speed, hang

- topic: ALU1 waits for end of data (EOD) in a write
  kind: symptom
  pages: ['13-520']
  keywords: MP1, waiting, hang

- topic: ALU1 is caught in a loop
  kind: symptom
  pages: ['13-530', '13-540']
  keywords: MP1, looping

- topic: Trouble on the tape control's channel interface
  kind: symptom
  pages: ['18-040']
  keywords: channel interface problems, table

- topic: Interrupts are missing, or extra ones arrive
  kind: symptom
  pages: ['18-050']
  keywords: A2 panel, lost interrupt, spurious interrupt

- topic: The tape control's usage meter runs wrongly
  kind: symptom
  pages: ['18-060']
  keywords: metering problems
