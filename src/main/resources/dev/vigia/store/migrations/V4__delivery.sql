-- Threads of messages, pauses after a server's failure, and reports that a recipient has stopped.

-- The tokens of the earlier messages of the thread, oldest first, between spaces.
ALTER TABLE outbox ADD COLUMN thread TEXT NOT NULL DEFAULT '';
ALTER TABLE outbox ADD COLUMN failing_since BIGINT;
ALTER TABLE outbox ADD COLUMN server_paused_until BIGINT;
CREATE INDEX outbox_by_pause ON outbox (server_paused_until);

-- The code is the last part of the link with which a recipient stops a report.
CREATE TABLE subscriptions (
    code TEXT PRIMARY KEY, address TEXT NOT NULL, report TEXT NOT NULL, stopped_at BIGINT, UNIQUE (address, report));
