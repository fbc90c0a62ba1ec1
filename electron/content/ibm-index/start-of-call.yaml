- topic: 'Symptom index: where to begin with any 3420 or 3803 fault'
  kind: symptom
  pages: ['00-010']
  keywords: start of call, initial entry, problem analysis, unknown fault

- topic: 'Quick fix index: from the 3803-2 sense bytes to a likely repair'
  kind: symptom
  pages: ['00-009']
  keywords: sense byte analysis, subsystem

- topic: Only one tape unit fails, or the failure follows the unit
  kind: symptom
  pages: ['00-040']
  keywords: single tape unit problems, one drive, TU

- topic: Known problems and the fixes reported from the field
  kind: symptom
  pages: ['00-050']
  keywords: field feedback, possible problem fix

- topic: 'End of call: what to do before handing the machine back'
  kind: procedure
  pages: ['00-030']
  keywords: finish, close the call

- topic: 'Abends: the theory behind a job that ends abnormally'
  kind: theory
  pages: ['00-035']
  keywords: abend, abnormal end

- topic: Using IBM's MAPs, and the engineering changes that affect them
  kind: procedure
  pages: ['00-000']
  keywords: maintenance analysis procedure, EC, how to

- topic: MAP formats, with an example of a path through them
  kind: theory
  pages: ['00-001', '00-003']
  keywords: typical flow, layout, timing charts, microprogram addresses

- topic: Automated logic diagrams (ALDs) explained
  kind: theory
  pages: ['00-002']
  keywords: logic pages, schematics

- topic: 'Line levels: what active, inactive, pulsing and switched mean'
  kind: theory
  pages: ['00-003']
  keywords: standard voltages, voltage limits, logic levels

- topic: Reproducing an online failure offline
  kind: procedure
  pages: ['12-000']
  keywords: offline duplication, operate the CE panel

- topic: Running the CE panel to find the command that fails
  kind: procedure
  pages: ['12-010']
  keywords: CE panel operation, locate failing command

- topic: Reading the sense bytes at the CE panel
  kind: procedure
  pages: ['12-012']
  keywords: display sense information

- topic: Displaying a local storage register (LSR) at the CE panel
  kind: procedure
  pages: ['12-013']
  keywords: LSR contents

- topic: Running Data Security Erase offline
  kind: procedure
  pages: ['12-013']
  keywords: DSE, CE panel

- topic: The CE panel itself does not work properly
  kind: symptom
  pages: ['12-020']
  keywords: CE panel failures, diagnose

- topic: Which card does what in the 3803-2 logic panel
  kind: theory
  pages: ['19-000']
  machines: ['3803-2']
  keywords: card and board function layout, card plugging, locations, tape control

- topic: Which card does what in the logic panel of a 3420 model 3, 5 or 7
  kind: theory
  pages: ['19-010']
  machines: ['3420-3', '3420-5', '3420-7']
  keywords: card and board function layout, card plugging, locations, tape unit

- topic: Which card does what in the logic panel of a 3420 model 4, 6 or 8
  kind: theory
  pages: ['19-011']
  machines: ['3420-4', '3420-6', '3420-8']
  keywords: card and board function layout, card plugging, locations, tape unit

- topic: Finding the logic page for a 3803-2 pin
  kind: theory
  pages: ['20-000']
  machines: ['3803-2']
  keywords: pins to logic cross reference
