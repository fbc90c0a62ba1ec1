- id: '292x/fuses'
  title: 'Fuses'
  machines: ['2921', '2922', '2925']
  note: >-
    The rating of the PK card’s fuse is missing from the scan: take it from the fitted fuse or a
    clean copy of 8.1.1. Fuse F2 on the AK card opens if the +5 V output reaches 5.7 V.
  columns: ['Where', 'Rating', 'Type']
  rows:
    - ['PK card', 'Illegible', 'Slow blow']
    - ['AK card', '20 A', 'Fast blow']
    - ['Retractor motor, in line', '3/4 A', 'Slow blow']
    - ['Vacuum blower, in line', '4 A', 'Slow blow']
  origin: manual
  source: '292X manual 6.9 and 8.1.1'
