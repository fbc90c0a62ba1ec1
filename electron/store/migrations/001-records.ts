/** `records`, `replacements` and `attachments` are the logbook. The rest is worked out from them, or local. */
export const RECORDS = `
  CREATE TABLE records (
    seq        INTEGER PRIMARY KEY,
    id         TEXT NOT NULL UNIQUE,
    type       TEXT NOT NULL,
    subject    TEXT NOT NULL,
    deleted    INTEGER NOT NULL CHECK (deleted IN (0, 1)),
    written_at TEXT NOT NULL,
    body       TEXT NOT NULL
  ) STRICT;
  CREATE INDEX records_by_subject ON records (type, subject);

  CREATE TRIGGER records_never_change BEFORE UPDATE ON records
  BEGIN SELECT RAISE(ABORT, 'A record is replaced, never changed.'); END;

  CREATE TABLE replacements (
    record   TEXT NOT NULL REFERENCES records (id),
    replaced TEXT NOT NULL REFERENCES records (id),
    PRIMARY KEY (record, replaced)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX replacements_by_replaced ON replacements (replaced);

  CREATE TABLE attachments (
    sha256 TEXT PRIMARY KEY,
    bytes  BLOB NOT NULL
  ) STRICT;

  -- The version of each entry that is shown. Its first record's id orders the entries of one day.
  CREATE TABLE entries (
    record     INTEGER PRIMARY KEY REFERENCES records (seq),
    subject    TEXT NOT NULL UNIQUE,
    machine    TEXT NOT NULL,
    site       TEXT,
    date       TEXT NOT NULL,
    first_id   TEXT NOT NULL,
    kind       TEXT NOT NULL,
    deleted    INTEGER NOT NULL,
    corrected  INTEGER NOT NULL,
    conflicted INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX entries_by_date ON entries (deleted, date, first_id, kind);
  CREATE INDEX entries_by_machine ON entries (machine, deleted, date, first_id);
  CREATE INDEX entries_by_site ON entries (site, deleted, date, first_id);
  CREATE INDEX entries_in_conflict ON entries (date, first_id) WHERE conflicted;

  CREATE VIRTUAL TABLE entry_text USING fts5 (
    text, content = '', contentless_delete = 1, tokenize = 'unicode61 remove_diacritics 2'
  );

  CREATE TABLE histories (
    machine TEXT PRIMARY KEY,
    body    TEXT NOT NULL
  ) STRICT;

  CREATE TABLE drafts (
    key      TEXT PRIMARY KEY,
    title    TEXT NOT NULL,
    saved_at TEXT NOT NULL,
    body     TEXT NOT NULL
  ) STRICT;
`;
