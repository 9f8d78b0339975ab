CREATE TABLE search_demo.searches (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  at timestamptz NOT NULL DEFAULT now(),
  query text NOT NULL,
  mode text NOT NULL,
  partial boolean NOT NULL
);

CREATE TABLE search_demo.popularity (
  query text PRIMARY KEY,
  count bigint NOT NULL
);

CREATE INDEX ON search_demo.popularity (count DESC, query);
