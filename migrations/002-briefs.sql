-- A JSON list, one brief a supplier. A pick is no foreign key: it outlives its variant, to be flagged.
ALTER TABLE cases ADD COLUMN briefs TEXT NOT NULL DEFAULT '[]';
