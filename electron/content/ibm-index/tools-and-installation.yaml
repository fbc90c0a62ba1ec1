- topic: The tools and test equipment to bring
  kind: procedure
  pages: ['80-000']
  keywords: CE tools, master skew tape, master signal level tape, stress tape, degausser, threshold adjustment cards, Digitec meter, capstan wrenches, prealignment gauge, shim, scale, hoses, pressure divider

- topic: Measuring with the water manometer or the pressure/vacuum gauge
  kind: procedure
  pages: ['80-010']
  keywords: setup, inches of water

- topic: Using the 3420 field tester
  kind: procedure
  pages: ['80-020']
  keywords: motion tester, CE tester, tape unit tester

- topic: General and daily cleaning
  kind: procedure
  pages: ['85-000']
  keywords: cleaning instructions, cleaning kit, preventive maintenance

- topic: Cleaning the tape unit's heads and transport
  kind: procedure
  pages: ['85-001']
  keywords: cleaning procedure, tape path

- topic: Routine cleaning of the capstan
  kind: procedure
  pages: ['85-004']
  keywords: normal cleaning procedure

- topic: The preventive maintenance schedule
  kind: procedure
  pages: ['85-005']
  keywords: PM, preventative, intervals

- topic: Unpacking and installing the subsystem
  kind: procedure
  pages: ['90-000']
  keywords: installation instructions

- topic: Choosing the channel to attach to
  kind: procedure
  pages: ['90-010']
  keywords: channel attachment chart

- topic: The installation checklist
  kind: procedure
  pages: ['90-020']
  keywords: '3803, 3420'

- topic: Filling in the configuration worksheet
  kind: procedure
  pages: ['90-030', '90-040']
  keywords: installation

- topic: Cabling the device switch
  kind: procedure
  pages: ['90-050']
  keywords: device switching feature, installation

- topic: Plugging the cables and terminators
  kind: procedure
  pages: ['90-060', '90-070', '90-080']
  keywords: subsystem cabling, power cable, retaining bar, external cables, maximum channel cable length, Y1 panel location

- topic: Fitting the kickplates
  kind: procedure
  pages: ['90-090', '90-100']
  keywords: installation

- topic: Plugging the tape control's address and features
  kind: procedure
  pages: ['90-110']
  keywords: address/feature/priority card, jumpers, Disconnect In handling, device switching

- topic: Plugging Select Out priority, the NRZI feature and the two-channel switch
  kind: procedure
  pages: ['90-120']
  keywords: card plugging, jumpers, TCS

- topic: Plugging Data In handling and the primary or secondary tape unit interface
  kind: procedure
  pages: ['90-130']
  keywords: card plugging, jumpers, 1x8, device switch

- topic: Plugging the device switch's address control and selection priority
  kind: procedure
  pages: ['90-140', '90-150']
  keywords: card plugging, jumpers, tape switching, priority assignments

- topic: Labelling the tape control's operator panel
  kind: procedure
  pages: ['90-160']
  keywords: labels

- topic: Converting the field tester
  kind: procedure
  pages: ['90-170']
  keywords: conversion, rework

- topic: Checking the supplies and phasing before first power-on
  kind: procedure
  pages: ['90-180']
  keywords: power supply checks, power-on checks, phase, installation

- topic: The special power needs of a 3420 model 8
  kind: procedure
  pages: ['90-180']
  machines: ['3420-8']
  keywords: power requirements

- topic: The checks and adjustments due at installation
  kind: procedure
  pages: ['90-190']
  keywords: altitude, air bearing pressure, capstan, mechanical skew, BOT/EOT, autocleaner

- topic: Checking and adjusting the ESD grounding
  kind: procedure
  pages: ['90-190']
  keywords: electrostatic discharge, static, earthing, door strike

- topic: Running the system diagnostics and making a read-only tape
  kind: procedure
  pages: ['90-200']
  keywords: OLT, online tests, installation

- topic: Fitting the emulator jumper
  kind: procedure
  pages: ['90-200']
  keywords: System/360, installation

- topic: Plugging the tape control's serial number, EC level and feature code
  kind: procedure
  pages: ['90-210']
  keywords: '3803, jumpers'

- topic: Plugging the tape unit's serial number, model, EC level and feature code
  kind: procedure
  pages: ['90-210', '90-212']
  keywords: '3420, jumpers'
