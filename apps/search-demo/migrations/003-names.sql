-- A document without `names` is from an earlier load, and the next start replaces it.
ALTER TABLE search_demo.documents
  -- Each whole name as one word, the title's first: {nodejs, nodedotjs}.
  ADD COLUMN IF NOT EXISTS names text[],
  -- Those, and the words in them, unstemmed: for prefixes, and for names made of stop words.
  ADD COLUMN IF NOT EXISTS name_words tsvector,
  -- Orders documents that match equally well, the better known first.
  ADD COLUMN IF NOT EXISTS prominence real;

CREATE INDEX IF NOT EXISTS documents_name_words_idx ON search_demo.documents USING gin (name_words);
DROP INDEX IF EXISTS search_demo.documents_lower_idx;

-- Whether the query has had a hit. NULL for one that was counted before this column.
ALTER TABLE search_demo.popularity ADD COLUMN IF NOT EXISTS found boolean;

CREATE INDEX IF NOT EXISTS popularity_found_idx ON search_demo.popularity (count DESC, query)
  WHERE found;
DROP INDEX IF EXISTS search_demo.popularity_count_query_idx;
