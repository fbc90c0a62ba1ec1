format: 1
id: '292x/run-diagnostics'
revision: 1
role: procedure
title: Run the 292X internal diagnostics
summary: >-
  Run the whole internal package on a scratch tape. Recommended every quarter, and after most
  replacements.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 7.2 and 9.1.1'
covers: ['7.2', '9.1.1']
tools: [tool/292x-scratch-tape]
entries:
  - id: start
    title: Run the 292X internal diagnostics
    step: mount
steps:
  mount:
    kind: action
    title: Mount a scratch tape with a write enable ring
    caution: >-
      The tests write on the tape. Never leave a customer tape or a master tape on the drive.
    text: >-
      Switch on and let the power-up tests finish. If the drive is online, press RESET. The display
      should show four dashes; note any fault code before clearing it.
    pages: ['7.2']
    next: run

  run:
    kind: question
    title: Does routine 10 end with four dashes?
    text: >-
      Key ENTER DIAG, 1, 0, ENTER. The display shows each test as it runs, from 12 onwards. A
      three-digit code means that one has failed. Test 32 reloads the tape, so on a horizontal
      drive stay to feed the leader.
    pages: ['9.1.1', '9.3.1.1']
    check: package
    yes: done
    no: record

  record:
    kind: action
    title: Record the fault code and the status buffers
    text: |-
      - Write down the code.
      - Key ENTER DIAG, A, ENTER. Each press of ENTER shows an index, and letting go shows that byte. Read all 16, then do the same for B and C.
      - To repeat one test, key ENTER DIAG, its number, ENTER. Keying routine 6 first makes it loop; 5 continues to the next test and 7 bypasses errors.
      Put right any failure or marginal result on this visit.
    pages: ['7.2', '9.1.1', '9.1.2']
    next: done

  done:
    kind: return
