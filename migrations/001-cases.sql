-- "COFR", which tells this file from any other SQLite database.
PRAGMA application_id = 1129268818;

CREATE TABLE cases (
  id TEXT PRIMARY KEY,
  position INTEGER NOT NULL,
  -- 'undone': its creation was undone, and it lives only as long as that can be redone.
  state TEXT NOT NULL CHECK (state IN ('open', 'deleted', 'undone')),
  deleted_at TEXT,
  revision TEXT NOT NULL,
  name TEXT NOT NULL,
  notes TEXT NOT NULL,
  currency TEXT NOT NULL,
  unit TEXT NOT NULL,
  options TEXT NOT NULL -- JSON
) STRICT;

-- A table's rows, a few hundred at a time, so that an edit rewrites little and a read is quick.
CREATE TABLE row_blocks (
  id INTEGER PRIMARY KEY,
  case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
  table_name TEXT NOT NULL,
  position INTEGER NOT NULL,
  row_count INTEGER NOT NULL,
  content TEXT NOT NULL -- a JSON list of rows
) STRICT;
CREATE INDEX row_blocks_in_order ON row_blocks (case_id, table_name, position, row_count);

CREATE TABLE variants (
  id TEXT PRIMARY KEY,
  case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
  parent_id TEXT REFERENCES variants,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  notes TEXT NOT NULL,
  changes TEXT NOT NULL -- JSON
) STRICT;
CREATE INDEX variants_in_order ON variants (case_id, position);
CREATE INDEX variants_by_parent ON variants (parent_id);

-- One row an action. `edits` takes it back, or once it is undone, does it again.
CREATE TABLE history (
  id INTEGER PRIMARY KEY,
  case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
  undone INTEGER NOT NULL CHECK (undone IN (0, 1)),
  label TEXT NOT NULL,
  trail TEXT NOT NULL, -- JSON: the ids of the variant touched, after those of its ancestors
  edits TEXT NOT NULL -- JSON
) STRICT;

-- Everything here can be computed again.
CREATE TABLE results (
  key TEXT PRIMARY KEY,
  case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
  used_at INTEGER NOT NULL,
  size INTEGER NOT NULL,
  content TEXT NOT NULL -- JSON
) STRICT;
CREATE INDEX results_by_use ON results (used_at, size);

-- 'page' holds the page's preferences, and 'app' what the back end remembers.
CREATE TABLE settings (
  scope TEXT NOT NULL,
  key TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (scope, key)
) STRICT;
