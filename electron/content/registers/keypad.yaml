- address: '6010'
  name: Keypad columns
  mnemonic: KBDATA
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The five columns of whichever keypad row is selected, where 0 is a pressed key; routine 15
    reads it to find stuck keys.
  bits:
    - bit: 4
      name: Column 4
      meaning: A key in column 4 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 3
      name: Column 3
      meaning: A key in column 3 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 2
      name: Column 2
      meaning: A key in column 2 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 1
      name: Column 1
      meaning: A key in column 1 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 0
      name: Column 0
      meaning: A key in column 0 of the selected row is pressed, or has stuck.
      activeLow: true
  doubt: >-
    The address is illegible in appendix C and is taken from D. The scan has lost the empty cells,
    so each column is placed at the bit of its own number.
  origin: manual
  source: 292X manual C.2, D.2, 9.3.1.5

- address: 'E008'
  name: Keypad columns
  mnemonic: KBDATA
  maps: ['292x-pertec']
  access: read
  meaning: >-
    The five columns of whichever keypad row is selected, where 0 is a pressed key; routine 15
    reads it to find stuck keys.
  bits:
    - bit: 4
      name: Column 4
      meaning: A key in column 4 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 3
      name: Column 3
      meaning: A key in column 3 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 2
      name: Column 2
      meaning: A key in column 2 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 1
      name: Column 1
      meaning: A key in column 1 of the selected row is pressed, or has stuck.
      activeLow: true
    - bit: 0
      name: Column 0
      meaning: A key in column 0 of the selected row is pressed, or has stuck.
      activeLow: true
  doubt: >-
    The scan has lost the empty cells, so each column is placed at the bit of its own number.
  origin: manual
  source: 292X manual E.2, 9.3.1.5
