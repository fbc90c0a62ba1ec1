# These run on a 3910 Detached Diagnostic Device. Appendix G gives titles alone, so most
# descriptions go no further than the title.

- id: '01-01-00'
  name: 'Interface Status'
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

- id: '01-02-00'
  name: 'Interface Data Bus'
  kind: external
  group: 'External: interface'
  machines: ['2921', '2922', '2925']
  tests: Checks the data bus between the 3910 and the drive.
  frus: ['292x/if-card', '292x/cb-card', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '01-03-00'
  name: 'Invoke Internals'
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

- id: '03-02-00'
  name: 'PE LWR, 50 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2921', '2922', '2925']
  tests: Loops PE records of 5 to 2,048 bytes from write to read at the 50 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '04-41-00'
  name: 'GCR LWR, 50 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2921', '2922', '2925']
  tests: Loops GCR records of 1 to 2,048 bytes from write to read at the 50 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '05-02-00'
  name: 'PE LWR, 100 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2922', '2925']
  tests: Loops PE records of 5 to 2,048 bytes from write to read at the 100 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '06-41-00'
  name: 'GCR LWR, 100 IPS'
  kind: external
  group: 'External: loop write-to-read'
  machines: ['2922', '2925']
  tests: Loops GCR records of 1 to 2,048 bytes from write to read at the 100 ips rate.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '10-00-00'
  name: 'Drive Applicability Test'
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

- id: '14-01-01'
  name: 'PE Write Reliability/Media Defect, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges PE write reliability and tape defects at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-02-00'
  name: 'PE Read Forward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of PE reading forward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-03-00'
  name: 'PE Read Backward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of PE reading backward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-04-01'
  name: 'PE Write Long Records/Media Defect'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Writes long PE records and looks for tape defects.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-41-01'
  name: 'GCR Write Reliability/Media Defect, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges GCR write reliability and tape defects at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-42-00'
  name: 'GCR Read Forward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of GCR reading forward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-43-00'
  name: 'GCR Read Backward Reliability, 50 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges the reliability of GCR reading backward at 50 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-44-01'
  name: 'GCR Write Long Records/Media Defect'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Writes long GCR records and looks for tape defects.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-51-00'
  name: 'PE Write Reliability/Media Defect, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges PE write reliability and tape defects at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-52-00'
  name: 'PE Read Forward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of PE reading forward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-53-00'
  name: 'PE Read Backward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of PE reading backward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-61-00'
  name: 'GCR Write Reliability/Media Defect, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges GCR write reliability and tape defects at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-62-00'
  name: 'GCR Read Forward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of GCR reading forward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-63-00'
  name: 'GCR Read Backward Reliability, 100 IPS'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Gauges the reliability of GCR reading backward at 100 ips.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '14-71-00'
  name: 'Stress Test'
  kind: external
  group: 'External: online exercisers'
  machines: ['2922', '2925']
  tests: Exercises the drive at both speeds and three gap sizes.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '16-12-00'
  name: 'Read Interchange'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Listed by title only. It appears to check that the drive reads a tape written on another.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '16-13-01'
  name: 'PE Write Reliability to EOT'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges PE write reliability as far as the EOT marker.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '16-14-01'
  name: 'GCR Write Reliability to EOT'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Gauges GCR write reliability as far as the EOT marker.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G

- id: '16-27-00'
  name: 'Speed Report'
  kind: external
  group: 'External: online exercisers'
  machines: ['2921', '2922', '2925']
  tests: Listed by title only. It appears to report the tape speed.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual appendix G
