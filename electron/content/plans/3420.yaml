# Every shift

- id: 3420/shift-cleaning
  title: Clean the tape path
  machines: ['3420']
  hours: 8
  danger: Keep tape cleaner off skin and clothing, and follow the directions on its container.
  caution: >-
    Use no metal tools. Keep water off the capstan, and all fluid off the cartridge restraint.
  steps:
    - Take the tape off. Clean the read/write and erase heads until the cloth stays clean (85-001).
    - >-
      Clean the BOT/EOT block, the rewind plunger or filler block, the threading channel reflector
      and the cleaner block (85-002).
    - >-
      Fit the capstan cover. Clean the guides, threading plates, inner door, columns and air
      bearings, then stow the cover (85-003).
    - Clean the capstan until its rubber is dull, without bending it (85-004).
    - >-
      Wipe the file reel hub with a damp cloth, and the lower cartridge restraint with a dry one
      (85-004).
  parts: [tool/cleaning-kit, tool/transport-cleaner, tool/head-brush]
  origin: manual
  source: 3803/3420 MLM 85-000 to 85-004

# Every 4 months

- id: 3420/door-slide
  title: Lubricate the door slide and stop pin
  machines: ['3420']
  months: 4
  caution: Keep lubricant out of the tape path.
  steps:
    - 'Apply IBM #17 to the door slide and the stop pin.'
  parts: [tool/ibm-17-lubricant]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/general-cleaning
  title: General cleaning
  machines: ['3420']
  months: 4
  danger: Keep tape cleaner off skin and clothing.
  caution: Let the fibre-optic lamp cool before cleaning it.
  steps:
    - Clean the front deck and the base.
    - Take out the tape cleaner block and wash it with tape cleaner.
    - >-
      Take out and clean the D-bearing next to the BOT/EOT block. Replace the guide behind it if it
      is grooved.
    - Clean the NRZI guides, if fitted, and the BOT/EOT mirror in the channel.
    - >-
      Remove the manifold and fibre bundles, and wipe the lamp with a tissue barely damp with water.
      Replace a lamp that is not clear (08-620).
    - Check BOT/EOT and capstan squaring afterwards, since work on the lamp can shift both.
  parts: [tool/cleaning-kit, tool/transport-cleaner, 3420/fibre-optic-lamp, 3420/tape-guide]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/capstan-squaring
  title: Check the capstan tach squaring
  machines: ['3420']
  months: 4
  danger: The drive runs with its covers open. Keep hands, leads and clothing clear of the reels.
  caution: Let the fibre-optic lamp warm up for 20 to 30 minutes before adjusting.
  steps:
    - With power off, see that the capstan has no dents and turns freely.
    - Check and adjust the squaring by 08-130 (Models 3, 5, 7) or 08-120 (Models 4, 6, 8).
  parts: [tool/oscilloscope, tool/field-tester]
  origin: manual
  source: 3803/3420 MLM 85-005 and 90-190

- id: 3420/capstan-tracking
  title: Check the capstan tracking
  machines: ['3420']
  months: 4
  danger: The drive runs with its covers open. Keep hands, leads and clothing clear of the reels.
  steps:
    - Check how the tape tracks over the capstan (08-010).
    - Adjust it if needed by 08-150, or 08-160 on the 90,000 series.
  parts: [tool/field-tester, tool/scratch-tape, tool/capstan-wrench-front, tool/capstan-wrench-rear]
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/bot-eot-check
  title: Check the BOT/EOT sensing
  machines: ['3420']
  months: 4
  danger: The drive runs with its covers open. Keep hands, leads and clothing clear of the reels.
  caution: Let the fibre-optic lamp warm up for 20 to 30 minutes before adjusting.
  steps:
    - Check the BOT and EOT voltages, and adjust them if needed (08-580).
  parts: [tool/digital-voltmeter, tool/scratch-tape]
  origin: manual
  source: 3803/3420 MLM 85-005 and 90-190

- id: 3420/file-protect-pin
  title: Check the file protect pin
  machines: ['3420']
  months: 4
  steps:
    - Push the plunger in. It must not bind.
    - Let it go. It must stand out in front of the right hub flange.
    - Replace the unit if it fails either check.
  parts: [3420/file-protect-pin]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/safety-bail
  title: Check the power window safety bail
  machines: ['3420']
  months: 4
  danger: Do not test the closing window with your hand.
  steps:
    - Test that the safety bail works.
    - >-
      If it does not, tighten the setscrew in the bail terminator and adjust the bail switch
      assembly (08-640).
  origin: manual
  source: 3803/3420 MLM 85-005 and index

# Every 12 months

- id: 3420/order-parts
  title: Order the yearly parts
  machines: ['3420']
  months: 12
  steps:
    - See which type of input filter the pressure pump has.
    - Order B/M 8492273 for a Puralator filter, or B/M 8492274 for a Cuno.
  parts: [3420/yearly-parts]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/cleaner-block
  title: Replace the tape cleaner block
  machines: ['3420']
  months: 12
  steps:
    - Fit the new block from the yearly parts B/M.
  parts: [3420/yearly-parts, 3420/cleaner-block]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/pneumatic-belts
  title: Check the pneumatic supply belts
  machines: ['3420']
  months: 12
  danger: Switch off and lock off the supply. The pneumatic motor can start without warning.
  steps:
    - Check each belt for wear and tension (08-410, 08-442).
  parts: [tool/belt-scale, 3420/pneumatic-belt]
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/input-filter
  title: Replace the input filter element
  machines: ['3420']
  months: 12
  danger: Switch off and lock off the supply. The pneumatic motor can start without warning.
  steps:
    - Check that the element in the yearly parts B/M is the right type, Puralator or Cuno.
    - Fit it to the pressure pump's input filter.
  parts: [3420/yearly-parts, 3420/input-filter]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/cooling-filter
  title: Clean the cooling filter
  machines: ['3420']
  months: 12
  danger: Keep your fingers clear of the fan while the filter is out.
  steps:
    - Clean the cooling air filter, or replace it if it will not come clean.
  parts: [3420/cooling-filter]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/air-bearings
  title: Clean the air bearings
  machines: ['3420']
  months: 12
  caution: Use no metal tools on the bearing surfaces.
  steps:
    - Take the bearings out (08-210) and brush the oxide off each.
    - Refit them with the new decorative covers from the yearly parts B/M.
  parts: [3420/yearly-parts, tool/cleaning-brush]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/door-foam
  title: Inspect the vacuum column door foam
  machines: ['3420']
  months: 12
  steps:
    - Inspect the foam in front of the door glass (08-690).
    - If it needs replacing, order B/M 4469244.
  parts: [3420/column-door-foam]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/dc-voltages
  title: Check the DC voltages
  machines: ['3420']
  months: 12
  danger: The drive is live. Remove rings and watches, use one hand, and have someone near.
  caution: A probe that slips between pins can destroy a card.
  steps:
    - Load a tape, and measure +6 V and -4 V with a digital voltmeter.
    - Adjust either if it is out of limits (08-570).
    - Scope the ripple of each at the supply, peak to peak.
  parts: [tool/digital-voltmeter, tool/oscilloscope, tool/scratch-tape]
  readings: [3420/plus-6v, 3420/minus-4v, 3420/plus-6v-ripple, 3420/minus-4v-ripple]
  origin: manual
  source: 3803/3420 MLM 85-005 and 90-180

- id: 3420/bot-eot-cleaning
  title: Clean the BOT/EOT block
  machines: ['3420']
  months: 12
  danger: Keep tape cleaner off skin and clothing.
  caution: Do not strain the fibre bundles, if the block has them.
  steps:
    - Undo its two screws and ease the block forward.
    - Clean it with a swab damp with tape cleaner, and refit it.
  parts: [tool/cotton-swab, tool/transport-cleaner]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/capstan-motor-screens
  title: Clean the capstan motor screens
  machines: ['3420-8']
  months: 12
  danger: Switch the drive off before reaching behind the motor.
  steps:
    - Vacuum the screens on the back of the capstan motor.
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/radius-sense
  title: Clean the radius sensor
  machines: ['3420']
  months: 12
  danger: Switch off before putting a hand to the reel. Keep tape cleaner off skin and clothing.
  steps:
    - If it has a fibre bundle, take that out (08-610) and wipe its ends with a damp cloth.
    - >-
      Hold a felt pad, barely damp with tape cleaner, inside the front flange of the left reel. Spin
      the reel by hand to clean its reflective strips.
  parts: [tool/felt-pad, tool/transport-cleaner]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/reel-tachs
  title: Check the reel tachs
  machines: ['3420']
  months: 12
  steps:
    - Look for glaze on each reel tach.
    - Replace any that is glazed (08-550).
  parts: [3420/reel-tach]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/glass-bead-tape
  title: Inspect the glass-bead tape
  machines: ['3420']
  months: 12
  steps:
    - >-
      Feel the glass-bead surface on the stubby bars and in the columns. Compare it with the unworn
      surface at the bottom of a column.
    - Replace it if it is nicked, scratched, burred or plainly worn. Otherwise leave it.
    - See that the stubby bars are tight and have the right clearance (08-080).
  parts: [3420/glass-bead-tape]
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/rewind-plunger
  title: Check the high-speed rewind plunger
  machines: ['3420-3', '3420-5', '3420-7']
  months: 12
  danger: Keep clear of the reels during the rewind.
  steps:
    - Check that the plunger works during a high-speed rewind (08-000).
  parts: [tool/scratch-tape]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/autocleaner
  title: Check the autocleaner
  machines: ['3420-4', '3420-6', '3420-8']
  months: 12
  steps:
    - Mark the ribbon and watch it advance. It must move from bottom to top (08-380).
    - Look in the cartridge window. Order a new cartridge when about 3/4 inch of ribbon shows.
  parts: [3420/autocleaner-cartridge]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/preamps
  title: Check the preamps
  machines: ['3420']
  months: 12
  danger: The drive runs with its covers open. Keep hands, leads and clothing clear of the reels.
  caution: >-
    Set the field tester to Stop before changing direction or pressing RESET. Run master tapes in
    full passes only.
  steps:
    - On Models 3, 5 and 7, check and adjust by 08-290 (PE only) or 08-300 (NRZI).
    - On Models 4, 6 and 8, use the read amplitude adjustment on 08-310.
  parts: [tool/oscilloscope, tool/field-tester, tool/master-signal-tape]
  origin: manual
  source: 3803/3420 MLM 85-005, 80-000, 80-020 and index

# Every 36 months

- id: 3420/output-filter
  title: Replace the output filter
  machines: ['3420']
  months: 36
  danger: Switch off and lock off the supply. The pneumatic motor can start without warning.
  steps:
    - Fit a new output filter, part 2524998.
  parts: [3420/output-filter]
  origin: manual
  source: 3803/3420 MLM 85-005

# Every 60 months

- id: 3420/vacuum-tubing
  title: Replace the vacuum tubing
  machines: ['3420']
  months: 60
  danger: Switch off and lock off the supply. The pneumatic motor can start without warning.
  steps:
    - Fit the tubing of B/M 4416409, one hose at a time so that none is crossed.
  parts: [3420/vacuum-tubing]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/pressure-tubing
  title: Replace the pressure tubing
  machines: ['3420']
  months: 60
  danger: Switch off and lock off the supply. The pneumatic motor can start without warning.
  steps:
    - Fit the tubing of B/M 4416408, one hose at a time so that none is crossed.
  parts: [3420/pressure-tubing]
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/pneumatic-switches
  title: Replace the vacuum and pressure switches
  machines: ['3420']
  months: 60
  danger: Switch off and lock off the supply. The pneumatic motor can start without warning.
  steps:
    - For a right switch plate with seven holes, fit B/M 6851766.
    - >-
      For a right plate with five holes, fit B/M 6851768 (one switch at the top, three in the
      centre, one at the bottom) or B/M 6851764 (two at the top, three at the bottom).
    - >-
      For a left plate with five holes, three switches at the top and two at the bottom, fit B/M
      6851765. For any other left plate, fit B/M 6851767.
    - >-
      For the tape transport switches, fit B/M 6851770 (Models 3, 5, 7) or B/M 6851771 (Models 4, 6,
      8).
  parts: [3420/right-switch-plate, 3420/left-switch-plate, 3420/transport-switches]
  origin: manual
  source: 3803/3420 MLM 85-005
