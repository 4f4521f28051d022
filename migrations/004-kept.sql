-- A JSON object, one key a kind: what a case keeps beside its tables. See src-shared/kept/kept.ts.
ALTER TABLE cases ADD COLUMN kept TEXT NOT NULL DEFAULT '{}';
