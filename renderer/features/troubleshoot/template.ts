/** What the editor starts with. */
export const TEMPLATE = `format: 1
id: own/my-map
revision: 1
role: map
title: My MAP
summary: What it is for.
family: ibm-3420
machines: ['3420']
origin: imported
source: Where it comes from
covers: []
tools: []
entries:
  - { id: start, title: Start, step: look, symptoms: [what an engineer would search for] }
steps:
  look:
    kind: question
    title: Is the head clean?
    'yes': give-up
    'no': clean
  clean:
    kind: action
    title: Clean the head
    work: { action: clean, part: 3420/read-write-head }
    next: retest
  retest:
    kind: question
    title: Does the job run now?
    'yes': cured
    'no': give-up
  cured: { kind: end, outcome: repaired, title: The head was dirty }
  give-up: { kind: end, outcome: escalate, title: The cause is elsewhere }
`;
