-- One script serves SQLite and PostgreSQL. Instants are epoch milliseconds, days are ISO text, and flags are 0 or 1.
-- A released script never changes: add the next one.

CREATE TABLE contents (digest TEXT PRIMARY KEY, size BIGINT NOT NULL);
CREATE TABLE content_chunks (
    digest TEXT NOT NULL REFERENCES contents, place INTEGER NOT NULL, deflated ${bytes} NOT NULL,
    PRIMARY KEY (digest, place));
CREATE TABLE file_sets (
    id TEXT NOT NULL, path TEXT NOT NULL, content TEXT NOT NULL REFERENCES contents, PRIMARY KEY (id, path));
CREATE INDEX file_sets_by_content ON file_sets (content);

CREATE TABLE editions (
    id BIGINT PRIMARY KEY, files TEXT NOT NULL, made_at BIGINT NOT NULL,
    author TEXT NOT NULL, approver TEXT NOT NULL, reason TEXT NOT NULL);

CREATE TABLE runs (
    id TEXT PRIMARY KEY, report TEXT NOT NULL, as_of TEXT NOT NULL, date_asked INTEGER NOT NULL, late INTEGER NOT NULL,
    version TEXT NOT NULL, root TEXT NOT NULL, definitions TEXT NOT NULL, inputs TEXT NOT NULL,
    simulated INTEGER NOT NULL, company TEXT NOT NULL, warnings TEXT NOT NULL, made_at BIGINT NOT NULL);
CREATE INDEX runs_by_report ON runs (report, as_of, made_at);
CREATE TABLE run_parts (
    run TEXT NOT NULL REFERENCES runs ON DELETE CASCADE, place INTEGER NOT NULL, name TEXT NOT NULL,
    status TEXT NOT NULL, audiences TEXT NOT NULL, title_pt TEXT NOT NULL, title_en TEXT NOT NULL,
    headline_pt TEXT NOT NULL, headline_en TEXT NOT NULL, PRIMARY KEY (run, place));
CREATE TABLE run_outputs (
    run TEXT NOT NULL REFERENCES runs ON DELETE CASCADE, place INTEGER NOT NULL, name TEXT NOT NULL,
    part TEXT NOT NULL, language TEXT NOT NULL, content TEXT NOT NULL REFERENCES contents, PRIMARY KEY (run, place));
CREATE INDEX run_outputs_by_content ON run_outputs (content);

CREATE TABLE plans (report TEXT PRIMARY KEY, definition TEXT NOT NULL, next_due BIGINT, input TEXT NOT NULL);
CREATE TABLE due_runs (
    id BIGINT PRIMARY KEY, report TEXT NOT NULL, cause TEXT NOT NULL, due_at BIGINT NOT NULL, as_of TEXT,
    sends INTEGER NOT NULL, state TEXT NOT NULL, attempts INTEGER NOT NULL, failures INTEGER NOT NULL,
    ready_at BIGINT NOT NULL, finished_at BIGINT, node TEXT NOT NULL, run TEXT, input TEXT NOT NULL,
    note TEXT NOT NULL);
CREATE UNIQUE INDEX due_runs_once ON due_runs (report, due_at) WHERE cause = 'SCHEDULE';
CREATE INDEX due_runs_by_state ON due_runs (state, report, due_at);
CREATE INDEX due_runs_by_run ON due_runs (run);

CREATE TABLE alerts (
    id BIGINT PRIMARY KEY, report TEXT NOT NULL, company TEXT NOT NULL, subject TEXT NOT NULL, audience TEXT NOT NULL,
    state TEXT NOT NULL, severity TEXT NOT NULL, peak TEXT NOT NULL, rule TEXT NOT NULL,
    message_pt TEXT NOT NULL, message_en TEXT NOT NULL, action_pt TEXT NOT NULL, action_en TEXT NOT NULL,
    opened TEXT NOT NULL, last_raised TEXT NOT NULL);
CREATE INDEX alerts_by_state ON alerts (state, report);
CREATE TABLE alert_steps (
    id BIGINT PRIMARY KEY, alert BIGINT NOT NULL REFERENCES alerts ON DELETE CASCADE, kind TEXT NOT NULL,
    made_at BIGINT NOT NULL, severity TEXT NOT NULL, run TEXT NOT NULL, actor TEXT NOT NULL, comment TEXT NOT NULL);
CREATE INDEX alert_steps_by_alert ON alert_steps (alert);

CREATE TABLE outbox (
    id BIGINT PRIMARY KEY, token TEXT NOT NULL UNIQUE, topic TEXT NOT NULL, channel TEXT NOT NULL,
    address TEXT NOT NULL, subject TEXT NOT NULL, body TEXT NOT NULL, run TEXT NOT NULL, files TEXT NOT NULL,
    made_at BIGINT NOT NULL, state TEXT NOT NULL, attempts INTEGER NOT NULL, ready_at BIGINT NOT NULL, node TEXT,
    note TEXT NOT NULL);
CREATE INDEX outbox_by_state ON outbox (state, channel, ready_at);
CREATE INDEX outbox_by_run ON outbox (run);

CREATE TABLE events (
    id BIGINT PRIMARY KEY, made_at BIGINT NOT NULL, actor TEXT NOT NULL, action TEXT NOT NULL, detail TEXT NOT NULL,
    token TEXT UNIQUE);

-- The tables and columns that Quartz 2.5's job store requires.
CREATE TABLE qrtz_job_details (
    sched_name TEXT NOT NULL, job_name TEXT NOT NULL, job_group TEXT NOT NULL, description TEXT,
    job_class_name TEXT NOT NULL, is_durable BOOLEAN NOT NULL, is_nonconcurrent BOOLEAN NOT NULL,
    is_update_data BOOLEAN NOT NULL, requests_recovery BOOLEAN NOT NULL, job_data ${bytes},
    PRIMARY KEY (sched_name, job_name, job_group));
CREATE TABLE qrtz_triggers (
    sched_name TEXT NOT NULL, trigger_name TEXT NOT NULL, trigger_group TEXT NOT NULL, job_name TEXT NOT NULL,
    job_group TEXT NOT NULL, description TEXT, next_fire_time BIGINT, prev_fire_time BIGINT, priority INTEGER,
    trigger_state TEXT NOT NULL, trigger_type TEXT NOT NULL, start_time BIGINT NOT NULL, end_time BIGINT,
    calendar_name TEXT, misfire_instr SMALLINT, job_data ${bytes},
    PRIMARY KEY (sched_name, trigger_name, trigger_group));
CREATE INDEX qrtz_triggers_by_job ON qrtz_triggers (sched_name, job_name, job_group);
CREATE INDEX qrtz_triggers_by_time ON qrtz_triggers (sched_name, trigger_state, next_fire_time);
CREATE TABLE qrtz_simple_triggers (
    sched_name TEXT NOT NULL, trigger_name TEXT NOT NULL, trigger_group TEXT NOT NULL, repeat_count BIGINT NOT NULL,
    repeat_interval BIGINT NOT NULL, times_triggered BIGINT NOT NULL,
    PRIMARY KEY (sched_name, trigger_name, trigger_group));
CREATE TABLE qrtz_fired_triggers (
    sched_name TEXT NOT NULL, entry_id TEXT NOT NULL, trigger_name TEXT NOT NULL, trigger_group TEXT NOT NULL,
    instance_name TEXT NOT NULL, fired_time BIGINT NOT NULL, sched_time BIGINT NOT NULL, priority INTEGER NOT NULL,
    state TEXT NOT NULL, job_name TEXT, job_group TEXT, is_nonconcurrent BOOLEAN, requests_recovery BOOLEAN,
    PRIMARY KEY (sched_name, entry_id));
CREATE TABLE qrtz_scheduler_state (
    sched_name TEXT NOT NULL, instance_name TEXT NOT NULL, last_checkin_time BIGINT NOT NULL,
    checkin_interval BIGINT NOT NULL, PRIMARY KEY (sched_name, instance_name));
CREATE TABLE qrtz_paused_trigger_grps (
    sched_name TEXT NOT NULL, trigger_group TEXT NOT NULL, PRIMARY KEY (sched_name, trigger_group));
CREATE TABLE qrtz_locks (sched_name TEXT NOT NULL, lock_name TEXT NOT NULL, PRIMARY KEY (sched_name, lock_name));
INSERT INTO qrtz_locks VALUES ('vigia', 'TRIGGER_ACCESS'), ('vigia', 'STATE_ACCESS');

-- Vigia stores only simple triggers; Quartz looks in these when it deletes one.
CREATE TABLE qrtz_cron_triggers (sched_name TEXT, trigger_name TEXT, trigger_group TEXT);
CREATE TABLE qrtz_simprop_triggers (sched_name TEXT, trigger_name TEXT, trigger_group TEXT);
CREATE TABLE qrtz_blob_triggers (sched_name TEXT, trigger_name TEXT, trigger_group TEXT);
