- topic: Checking the capstan and the tape tracking
  kind: procedure
  pages: ['08-010']
  keywords: capstan and tracking checks

- topic: Removing the capstan assembly, or repairing a dented capstan (not 90,000 series)
  kind: procedure
  pages: ['08-020']
  keywords: non-90,000, removal, field repair, dent

- topic: Removing the capstan assembly, or repairing a dented capstan (90,000 series)
  kind: procedure
  pages: ['08-030']
  keywords: removal, field repair, dent

- topic: Fitting the capstan assembly (not 90,000 series)
  kind: procedure
  pages: ['08-040']
  keywords: non-90,000, replace, replacement

- topic: Fitting the capstan assembly (90,000 series)
  kind: procedure
  pages: ['08-050']
  keywords: replace, replacement

- topic: Static alignment of the capstan (not 90,000 series)
  kind: procedure
  pages: ['08-060']
  keywords: non-90,000, capstan adjusters, align

- topic: Static alignment of a capstan with a square support and no zero marks
  kind: procedure
  pages: ['08-062']
  keywords: '90,000 series, without zero marks, align'

- topic: Static alignment of a capstan with a square support and zero marks
  kind: procedure
  pages: ['08-064']
  keywords: '90,000 series, align'

- topic: Static alignment of a capstan with round supports
  kind: procedure
  pages: ['08-068']
  keywords: align

- topic: Setting the clearance between the capstan and the stubby bar
  kind: procedure
  pages: ['08-080']
  keywords: adjustment

- topic: Replacing the capstan tachometer on a model 4 or 6
  kind: procedure
  pages: ['08-090']
  machines: ['3420-4', '3420-6']
  keywords: tach, removal, replacement

- topic: Replacing the capstan tachometer on a model 3, 5 or 7
  kind: procedure
  pages: ['08-110']
  machines: ['3420-3', '3420-5', '3420-7']
  keywords: tach, removal, replacement

- topic: Checking and adjusting the capstan tachometer on a model 4, 6 or 8
  kind: procedure
  pages: ['08-120']
  machines: ['3420-4', '3420-6', '3420-8']
  keywords: tach, squaring, adjustment

- topic: Checking and adjusting the capstan tachometer on a model 3, 5 or 7
  kind: procedure
  pages: ['08-130']
  machines: ['3420-3', '3420-5', '3420-7']
  keywords: tach, squaring, adjustment

- topic: Cleaning the capstan tachometer
  kind: procedure
  pages: ['08-140']
  keywords: tach, dirty

- topic: Dynamic alignment of the capstan (not 90,000 series)
  kind: procedure
  pages: ['08-150']
  keywords: non-90,000, tracking, align

- topic: Dynamic alignment of the capstan (90,000 series)
  kind: procedure
  pages: ['08-160']
  keywords: tracking, align

- topic: Checking and adjusting mechanical skew at 1600 and 6250 bpi
  kind: procedure
  pages: ['08-170']
  keywords: PE, GCR, adjustment

- topic: Checking and adjusting mechanical skew on an NRZI unit
  kind: procedure
  pages: ['08-180']
  keywords: NRZI feature, adjustment

- topic: Adjusting read electrical skew on an NRZI unit
  kind: procedure
  pages: ['08-190']
  keywords: NRZI feature, adjustment, deskew

- topic: Adjusting write electrical skew on an NRZI unit
  kind: procedure
  pages: ['08-200']
  keywords: NRZI feature, adjustment, deskew

- topic: Replacing the D-bearing
  kind: procedure
  pages: ['08-210']
  keywords: air bearing, NRZI feature, removal, replacement

- topic: Replacing the right rear movable guide and its retractor
  kind: procedure
  pages: ['08-210']
  keywords: removal, replacement

- topic: Replacing the left movable guide and its retractor on an NRZI unit
  kind: procedure
  pages: ['08-220']
  keywords: NRZI feature, removal, replacement

- topic: Checking the tape guides on an NRZI unit
  kind: procedure
  pages: ['08-230']
  keywords: NRZI feature, left and right threading channels

- topic: Replacing the read/write head or the erase head
  kind: procedure
  pages: ['08-250']
  keywords: R/W head, removal, replacement

- topic: Replacing the read/write head card
  kind: procedure
  pages: ['08-260']
  keywords: R/W head card, removal, replacement

- topic: Plugging the write head card
  kind: procedure
  pages: ['08-270']
  machines: ['3420-4', '3420-6', '3420-8']
  keywords: write head driver card, jumpers

- topic: Degaussing the read/write head and checking its resistance
  kind: procedure
  pages: ['08-280', '5B-001']
  machines: ['3420-4', '3420-6', '3420-8']
  keywords: R/W head, demagnetise, degausser

- topic: Adjusting the amp sensors on a PE-only unit
  kind: procedure
  pages: ['08-290']
  machines: ['3420-3', '3420-5', '3420-7']
  keywords: preamps, amplitude, 1600 bpi, adjustment

- topic: Adjusting the amp sensors on an NRZI unit
  kind: procedure
  pages: ['08-300']
  machines: ['3420-3', '3420-5', '3420-7']
  keywords: preamps, amplitude, adjustment

- topic: Adjusting the read amplitude
  kind: procedure
  pages: ['08-310']
  machines: ['3420-4', '3420-6', '3420-8']
  keywords: read card test points, adjustment

- topic: Checking the self-adjusting gain control (SAGC)
  kind: procedure
  pages: ['08-315']
  keywords: SAGC checks

- topic: Checking that the field tester is accurate
  kind: procedure
  pages: ['08-290', '08-300', '08-315']
  keywords: accuracy check

- topic: Checking erase head polarity and erasure
  kind: procedure
  pages: ['08-320']
  keywords: erase check

- topic: Checking feedthrough
  kind: procedure
  pages: ['08-330']
  keywords: feed-through, crosstalk, read/write head

- topic: Checking the file protect mechanism
  kind: procedure
  pages: ['08-340']
  keywords: write enable ring, pin, plunger

- topic: Adjusting the head mirror stop
  kind: procedure
  pages: ['08-350']
  machines: ['3420-3', '3420-5', '3420-7']
  keywords: adjustment

- topic: How the autocleaner works
  kind: theory
  pages: ['08-360']
  keywords: tape cleaner, operation

- topic: Replacing the autocleaner
  kind: procedure
  pages: ['08-370']
  keywords: tape cleaner, removal, replacement

- topic: Checking that the autocleaner operates
  kind: procedure
  pages: ['08-380']
  keywords: tape cleaner, operational check, ribbon

- topic: Adjusting the autocleaner
  kind: procedure
  pages: ['08-382']
  keywords: tape cleaner, adjustment

- topic: Checking the cleaner blade for magnetism, and degaussing it
  kind: procedure
  pages: ['08-390']
  keywords: gauss check, demagnetise

- topic: Checking the column vacuum level
  kind: procedure
  pages: ['08-400']
  keywords: pneumatic pressure and vacuum checks

- topic: Checking the threading vacuum
  kind: procedure
  pages: ['08-400']
  keywords: pneumatic, thread

- topic: Testing the transfer valve for leaks
  kind: procedure
  pages: ['08-400']
  keywords: leakage test, pneumatic

- topic: Checking the air pressure at the regulator
  kind: procedure
  pages: ['08-405', '90-190']
  keywords: air bearing pressure, pneumatic

- topic: Looking up vacuum levels in inches of water
  kind: procedure
  pages: ['08-405']
  keywords: vacuum chart

- topic: Checking the high-speed rewind solenoid
  kind: procedure
  pages: ['08-405']
  keywords: HS rewind

- topic: Setting the vacuum level for the site's altitude
  kind: procedure
  pages: ['08-410', '90-190']
  keywords: vacuum pump belt, transfer valve plug, adjustment

- topic: Adjusting the pneumatic pressure level
  kind: procedure
  pages: ['08-420']
  keywords: air pressure, adjustment

- topic: Replacing a pneumatic supply pulley
  kind: procedure
  pages: ['08-430']
  keywords: removal, replacement

- topic: Aligning the motor's stepped pulley on a type 3 pneumatic supply
  kind: procedure
  pages: ['08-434']
  keywords: alignment

- topic: Replacing and adjusting the flat belt on a type 4 pneumatic supply
  kind: procedure
  pages: ['08-442']
  keywords: replacement, adjustment

- topic: Checking the vacuum column switches
  kind: procedure
  pages: ['08-450']
  keywords: switch check

- topic: Preparing and zeroing the reel alignment tool
  kind: procedure
  pages: ['08-460', '08-465']
  keywords: preparation kit, modification, reel motor and hub adjustment tools

- topic: Removing and fitting the rear housing of the right reel latch
  kind: procedure
  pages: ['08-470', '08-510']
  keywords: replace, removal, replacement

- topic: Removing the right reel hub
  kind: procedure
  pages: ['08-480']
  keywords: file reel, removal

- topic: Replacing single parts of the right reel hub
  kind: procedure
  pages: ['08-490']
  keywords: file reel, individual parts, replacement

- topic: Fitting and adjusting the right reel hub
  kind: procedure
  pages: ['08-500']
  keywords: file reel, replace, replacement, adjustment

- topic: Pressure testing the rear housing of the right reel latch
  kind: procedure
  pages: ['08-520']
  keywords: pressure check

- topic: Replacing the right reel motor
  kind: procedure
  pages: ['08-530']
  keywords: file reel, removal, replacement

- topic: Replacing and adjusting the cartridge motor
  kind: procedure
  pages: ['08-535']
  keywords: opener, replacement, adjustment

- topic: Checking the cartridge restraint pressure
  kind: procedure
  pages: ['08-536']
  keywords: pressure check

- topic: Replacing the cartridge restraint
  kind: procedure
  pages: ['08-540']
  keywords: removal, replacement

- topic: Replacing a reel tachometer
  kind: procedure
  pages: ['08-550']
  keywords: reel tach, removal, replacement

- topic: Replacing and adjusting the left reel hub and motor
  kind: procedure
  pages: ['08-560']
  keywords: machine reel, removal, replacement, adjustment

- topic: Checking and adjusting the BOT/EOT voltages
  kind: procedure
  pages: ['08-580']
  keywords: EOT/BOT, fibre optic, fiber optic, LED, load point sensor, end of tape sensor, adjustment

- topic: Replacing the BOT/EOT block, or the window of an LED block
  kind: procedure
  pages: ['08-590']
  keywords: EOT/BOT, fibre optic, fiber optic, removal, replacement

- topic: Replacing a fibre optic bundle
  kind: procedure
  pages: ['08-610']
  keywords: fiber optics, radius sensor photocell, photo cell, removal, replacement

- topic: Cleaning or replacing the fibre optic lamp
  kind: procedure
  pages: ['08-620']
  keywords: fiber optics, light source, bulb, removal, replacement

- topic: Replacing the cooling fan assembly
  kind: procedure
  pages: ['08-630']
  keywords: removal, replacement

- topic: Replacing the logic panel of a 3803 or 3420
  kind: procedure
  pages: ['08-630']
  keywords: removal, replacement

- topic: Aligning the power window
  kind: procedure
  pages: ['08-640']
  keywords: alignment, window motor

- topic: Adjusting the power window's safety bail
  kind: procedure
  pages: ['08-640']
  keywords: adjustment

- topic: Adjusting the power window's rack and limit switch
  kind: procedure
  pages: ['08-650']
  keywords: adjustment

- topic: Replacing the safety bail cable
  kind: procedure
  pages: ['08-660']
  keywords: power window, removal, replacement

- topic: Replacing the power window glass
  kind: procedure
  pages: ['08-670']
  keywords: removal, replacement

- topic: Replacing and adjusting the vacuum column door
  kind: procedure
  pages: ['08-680']
  keywords: replacement, adjustment

- topic: Replacing and adjusting the glass in the vacuum column door
  kind: procedure
  pages: ['08-690']
  keywords: removal, replacement, adjustment

- topic: Cleaning a glazed capstan
  kind: procedure
  pages: ['08-700']
  keywords: glaze, special cleaning

- topic: Minireel load test and vacuum column balance
  kind: procedure
  pages: ['08-800']
  keywords: mini reel, small reel
