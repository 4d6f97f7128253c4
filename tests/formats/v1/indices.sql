-- Queries that work on schema version 1, and so must work on every later one.
SELECT record, "group", subject, visit, condition, excluded, notes FROM records;
SELECT record, name, value, unit FROM indices;
SELECT subject, visit, condition, "group", record, excluded, name, value, unit FROM visits;
