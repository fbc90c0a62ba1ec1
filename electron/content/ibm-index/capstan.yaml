- topic: 'Capstan motion is faulty: where to start'
  kind: symptom
  pages: ['6A-000', '6B-000']
  keywords: motion control problems, motion failure symptoms, motion checks

- topic: The tape loops are stubby and motion is poor
  kind: symptom
  pages: ['6A-010']
  keywords: stubby column loops, tape motion problems

- topic: Capstan control keeps the unit from threading, loading and returning to BOT
  kind: symptom
  pages: ['6B-100']
  keywords: will not load, load point

- topic: The unit loads, but the capstan then moves wrongly
  kind: symptom
  pages: ['6B-110']
  keywords: capstan motion faulty

- topic: The capstan turns as soon as power comes on
  kind: symptom
  pages: ['6B-140']
  keywords: starts turning, spins at power on

- topic: Command or control status reject, traced at the tape unit
  kind: symptom
  pages: ['6A-160']
  keywords: status reject

- topic: Checking capstan motion that looks normal
  kind: procedure
  pages: ['6B-020']
  keywords: motion checks

- topic: Comparing the capstan motor waveforms
  kind: procedure
  pages: ['6A-002', '6B-002']
  keywords: scope

- topic: Comparing the digital to analogue converter (DAC) waveforms
  kind: procedure
  pages: ['6B-010', '6B-011', '6B-012']
  keywords: analog, capstan, scope

- topic: Checking for tape drag
  kind: procedure
  pages: ['6A-010', '6B-150']
  keywords: friction, tape path

- topic: Checking the pneumatics for leaks or imbalance
  kind: procedure
  pages: ['6A-010', '6B-150']
  keywords: pneumatic system, air leak, vacuum leak

- topic: 'The capstan drive: motor, controls and pulse generator'
  kind: theory
  pages: ['6A-120', '6B-200']
  keywords: drive system, control circuits, pulse generation

- topic: The interblock gap (IBG) counter
  kind: theory
  pages: ['6A-130', '6B-205']
  keywords: counter circuits, schematic

- topic: Go extend and the extra stopping distance it gives
  kind: theory
  pages: ['6A-140', '6B-205']
  keywords: extended go, IBG counts, quarter tach pulses

- topic: 'Plugging: reverse high-power current to the model 7 capstan'
  kind: theory
  pages: ['6A-140']
  machines: ['3420-7']
  keywords: drive current, timing chart

- topic: How the interblock gap is generated
  kind: theory
  pages: ['6A-150', '6B-210']
  keywords: IBG generation, timing chart

- topic: The main parts of the capstan control logic
  kind: theory
  pages: ['6B-205']
  keywords: Gray code counter, GCC, tach period counter, TPC, proportional drive counter, PDC, polarity hold drive register, PHD, ROS, 6 MHz oscillator

- topic: Proportional drive control of the capstan motor
  kind: theory
  pages: ['6B-215']
  keywords: circuit

- topic: How the capstan starts for a write at 200 ips
  kind: theory
  pages: ['6B-220']
  keywords: start capstan motion, timing chart

- topic: What the tape does in a backspace or backhitch
  kind: theory
  pages: ['6B-230']
  keywords: backspace operation
