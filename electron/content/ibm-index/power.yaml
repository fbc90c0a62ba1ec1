- topic: The Power Check lamp is lit on the tape unit
  kind: symptom
  pages: ['1A-000', '1B-000']
  keywords: indicator on, 3420 power supply, fuses

- topic: The File Protect lamp is out
  kind: symptom
  pages: ['1A-000', '1B-000']
  keywords: indicator off, light

- topic: The tape control's power supply has failed
  kind: symptom
  pages: ['11-000']
  keywords: '3803, TCU, no power, failure analysis'

- topic: How the tape unit monitors its airflow and voltages
  kind: theory
  pages: ['1A-000', '1B-000']
  keywords: cooling, monitoring system, power check

- topic: The unmodified 3420 power supply
  kind: theory
  pages: ['1A-000', '1B-002']
  keywords: AC, DC, tape unit

- topic: The modified 3420 power supply
  kind: theory
  pages: ['1A-002']
  keywords: AC, DC, tape unit

- topic: Finding the regulator cards and terminal boards TB-1, TB-2 and TB-3
  kind: theory
  pages: ['1A-002', '1B-002']
  keywords: locations, TB1, TB2, TB3

- topic: Finding power interface board B1
  kind: theory
  pages: ['1A-003', '1B-001']
  keywords: location, 3420

- topic: Checking and adjusting the DC power supplies
  kind: procedure
  pages: ['08-570']
  keywords: voltages, test points, 3803, 3420

- topic: Replacing a power supply circuit board in the 3803-2
  kind: procedure
  pages: ['08-575']
  machines: ['3803-2']
  keywords: PCB, printed circuit board, removal

- topic: Checking the tape unit's grounding
  kind: procedure
  pages: ['08-600']
  keywords: ground check, earth, earthing
