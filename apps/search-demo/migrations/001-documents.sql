CREATE TABLE search_demo.documents (
  kind text NOT NULL CHECK (kind IN ('web', 'image', 'video')),
  title text NOT NULL,
  snippet text NOT NULL,
  icon json,
  words tsvector NOT NULL
);

CREATE INDEX ON search_demo.documents USING gin (words);
CREATE INDEX ON search_demo.documents (lower(title));
