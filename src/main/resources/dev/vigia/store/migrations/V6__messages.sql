-- One column holds a text in all its languages, in the form that MessageJson reads.

ALTER TABLE run_parts ADD COLUMN title TEXT NOT NULL DEFAULT '';
UPDATE run_parts SET title = '{"message":["#translated","en","' || REPLACE(REPLACE(title_en, '\', '\\'), '"', '\"')
    || '","pt","' || REPLACE(REPLACE(title_pt, '\', '\\'), '"', '\"') || '"]}'
WHERE title_en <> '' OR title_pt <> '';
ALTER TABLE run_parts DROP COLUMN title_pt;
ALTER TABLE run_parts DROP COLUMN title_en;

ALTER TABLE run_parts ADD COLUMN headline TEXT NOT NULL DEFAULT '';
UPDATE run_parts SET headline = '{"message":["#translated","en","' || REPLACE(REPLACE(headline_en, '\', '\\'), '"', '\"')
    || '","pt","' || REPLACE(REPLACE(headline_pt, '\', '\\'), '"', '\"') || '"]}'
WHERE headline_en <> '' OR headline_pt <> '';
ALTER TABLE run_parts DROP COLUMN headline_pt;
ALTER TABLE run_parts DROP COLUMN headline_en;

ALTER TABLE alerts ADD COLUMN message TEXT NOT NULL DEFAULT '';
UPDATE alerts SET message = '{"message":["#translated","en","' || REPLACE(REPLACE(message_en, '\', '\\'), '"', '\"')
    || '","pt","' || REPLACE(REPLACE(message_pt, '\', '\\'), '"', '\"') || '"]}'
WHERE message_en <> '' OR message_pt <> '';
ALTER TABLE alerts DROP COLUMN message_pt;
ALTER TABLE alerts DROP COLUMN message_en;

ALTER TABLE alerts ADD COLUMN action TEXT NOT NULL DEFAULT '';
UPDATE alerts SET action = '{"message":["#translated","en","' || REPLACE(REPLACE(action_en, '\', '\\'), '"', '\"')
    || '","pt","' || REPLACE(REPLACE(action_pt, '\', '\\'), '"', '\"') || '"]}'
WHERE action_en <> '' OR action_pt <> '';
ALTER TABLE alerts DROP COLUMN action_pt;
ALTER TABLE alerts DROP COLUMN action_en;

ALTER TABLE input_deliveries ADD COLUMN findings TEXT NOT NULL DEFAULT '';
UPDATE input_deliveries SET findings = '{"message":["#translated","en","' || REPLACE(REPLACE(findings_en, '\', '\\'), '"', '\"')
    || '","pt","' || REPLACE(REPLACE(findings_pt, '\', '\\'), '"', '\"') || '"]}'
WHERE findings_en <> '' OR findings_pt <> '';
ALTER TABLE input_deliveries DROP COLUMN findings_pt;
ALTER TABLE input_deliveries DROP COLUMN findings_en;
