- topic: 'Tape motion or rewind is faulty: the chart of symptoms'
  kind: symptom
  pages: ['3A-000', '3B-000']
  keywords: rewind problems, REW

- topic: The tape does not respond, or moves backward instead
  kind: symptom
  pages: ['3A-100', '3B-100']
  keywords: no response, no motion, wrong direction

- topic: The tape loop bobbles, bottoms or pulls out of a vacuum column
  kind: symptom
  pages: ['3A-110', '3B-110']
  keywords: left or right column problems, tape bottom, abnormal motion

- topic: The tape will not move backward
  kind: symptom
  pages: ['3A-130', '3B-130']
  keywords: fails to go backward, reverse

- topic: 'Tape runaway: the tape keeps going, forward or backward'
  kind: symptom
  pages: ['3A-140', '3B-140']
  keywords: does not stop

- topic: The tape runs off the right reel, or the Tape Indicate lamp stays lit
  kind: symptom
  pages: ['3A-150', '3B-150']
  keywords: unwinds, TI light stays on, EOT, end of tape, BOT/EOT block

- topic: The left column loop swings widely, dumps or pulls out in high-speed rewind
  kind: symptom
  pages: ['3A-160', '3B-160']
  keywords: wide excursions, HS rewind

- topic: High-speed rewind does not start, or does not last
  kind: symptom
  pages: ['3A-170', '3B-170']
  keywords: does not enter or stay in HS rewind, slow rewind, reel tachometers

- topic: The rewind reaches BOT still at high speed
  kind: symptom
  pages: ['3A-170', '3B-170']
  keywords: beginning of tape, load point, does not slow down

- topic: The tape rewinds off the left reel, or high-speed rewind status lasts to load point
  kind: symptom
  pages: ['3B-180']
  keywords: HS rewind, BOT

- topic: How a rewind starts and runs, with its timing
  kind: theory
  pages: ['3A-010', '3B-010']
  keywords: low speed, high speed, timing chart

- topic: 'The reel drive: motors, drivers and stabilisation'
  kind: theory
  pages: ['3A-020', '3B-020']
  keywords: stabilization, motor speed, voltages, schematic

- topic: What the reels, reel tachometers and capstan do in a rewind
  kind: theory
  pages: ['3A-030', '3B-030']
  keywords: reel logic, reel tach, capstan motor status

- topic: How tape motion is started
  kind: theory
  pages: ['07-010']
  keywords: initiating tape motion
