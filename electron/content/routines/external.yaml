# These run on a 3910 Detached Diagnostic Device. StorageTek's three-part number begins each name;
# the id is only a key, chosen clear of the keypad routines. Appendix G gives titles alone, so most
# descriptions go no further than the title.

- id: 'C0'
  name: '01-01-00 Interface Status'
  kind: external
  group: 'External: interface'
  machines: ['2921', '2922', '2925']
  tests: >-
    Puts the drive in a diagnostic mode that works each interface status line alone. The 3910 checks
    that every line changes.
  frus: ['292x/if-card', '292x/cb-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.4 and appendix G

- id: 'C1'
  name: '01-02-00 Interface Data Bus'
  kind: external
  group: 'External: interface'
  machines: ['2921', '2922', '2925']
  tests: Checks the data bus between the 3910 and the drive.
  frus: ['292x/if-card', '292x/cb-card', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'C2'
  name: '01-03-00 Invoke Internals'
  kind: external
  group: 'External: interface'
  machines: ['2921', '2922', '2925']
  tests: >-
    Starts the internal diagnostics through the interface and collects their result. They, not the
    external routines, isolate a fault.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.4 and appendix G

- id: 'C3'
  name: '03-02-00 PE LWR, 50 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2921', '2922', '2925']
  tests: Loops PE records of 5 to 2,048 bytes from write to read at the 50 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'C4'
  name: '04-41-00 GCR LWR, 50 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2921', '2922', '2925']
  tests: Loops GCR records of 1 to 2,048 bytes from write to read at the 50 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'C5'
  name: '05-02-00 PE LWR, 100 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2922', '2925']
  tests: Loops PE records of 5 to 2,048 bytes from write to read at the 100 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'C6'
  name: '06-41-00 GCR LWR, 100 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2922', '2925']
  tests: Loops GCR records of 1 to 2,048 bytes from write to read at the 100 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'C7'
  name: '10-00-00 Drive Applicability Test'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: >-
    Listed by title only, with the note "50-DUAL". It appears to tell a 50 ips drive from a
    dual-speed one.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'C8'
  name: '14-01-01 PE Write Reliability/Media Defect, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges PE write reliability and tape defects at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'C9'
  name: '14-02-00 PE Read Forward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of PE reading forward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'CA'
  name: '14-03-00 PE Read Backward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of PE reading backward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'CB'
  name: '14-04-01 PE Write Long Records/Media Defect'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Writes long PE records and looks for tape defects.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'CC'
  name: '14-41-01 GCR Write Reliability/Media Defect, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges GCR write reliability and tape defects at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'CD'
  name: '14-42-00 GCR Read Forward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of GCR reading forward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'CE'
  name: '14-43-00 GCR Read Backward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of GCR reading backward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'CF'
  name: '14-44-01 GCR Write Long Records/Media Defect'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Writes long GCR records and looks for tape defects.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D0'
  name: '14-51-00 PE Write Reliability/Media Defect, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges PE write reliability and tape defects at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D1'
  name: '14-52-00 PE Read Forward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of PE reading forward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D2'
  name: '14-53-00 PE Read Backward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of PE reading backward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D3'
  name: '14-61-00 GCR Write Reliability/Media Defect, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges GCR write reliability and tape defects at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D4'
  name: '14-62-00 GCR Read Forward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of GCR reading forward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D5'
  name: '14-63-00 GCR Read Backward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of GCR reading backward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D6'
  name: '14-71-00 Stress Test'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Exercises the drive at both speeds and three gap sizes.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D7'
  name: '16-12-00 Read Interchange'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Listed by title only. It appears to check that the drive reads a tape written on another.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D8'
  name: '16-13-01 PE Write Reliability to EOT'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges PE write reliability as far as the EOT marker.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'D9'
  name: '16-14-01 GCR Write Reliability to EOT'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges GCR write reliability as far as the EOT marker.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: 'DA'
  name: '16-27-00 Speed Report'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Listed by title only. It appears to report the tape speed.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G
