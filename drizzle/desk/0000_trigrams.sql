-- Lets an index serve substring searches.
CREATE EXTENSION IF NOT EXISTS pg_trgm;
