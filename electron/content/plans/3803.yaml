- id: 3803/air-filter
  title: Check the air filter
  machines: ['3803']
  months: 2
  danger: Keep your fingers clear of the blowers while the filter is out.
  steps:
    - See whether the cooling air filter restricts the flow.
    - Clean or replace it if it does.
  parts: [3803/air-filter]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3803/dc-voltages
  title: Check the DC voltages
  machines: ['3803']
  months: 6
  danger: The control is live. Remove rings and watches, use one hand, and have someone near.
  caution: A probe that slips between pins can destroy a card.
  steps:
    - Measure +6 V and -4 V with a digital voltmeter.
    - Adjust either as needed to the level on its decal (08-570).
    - Scope the ripple at each supply, peak to peak.
  parts: [tool/digital-voltmeter, tool/oscilloscope]
  readings: [3803/plus-6v, 3803/minus-4v, 3803/plus-6v-ripple, 3803/minus-4v-ripple]
  origin: manual
  source: 3803/3420 MLM 85-005 and 90-180
