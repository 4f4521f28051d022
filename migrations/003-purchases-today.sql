-- "What we buy today". It is no table of the case, because no plan depends on it.
CREATE TABLE purchases_today (
  case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
  content TEXT NOT NULL -- a JSON list of rows
) STRICT;
