-- Checked inputs, the way of each bulletin to its readers, and uploads.

CREATE TABLE input_deliveries (
    id BIGINT PRIMARY KEY, report TEXT NOT NULL, files TEXT NOT NULL, verdict TEXT NOT NULL,
    findings_pt TEXT NOT NULL, findings_en TEXT NOT NULL, made_at BIGINT NOT NULL, actor TEXT NOT NULL,
    due_run BIGINT, revoked INTEGER NOT NULL);
CREATE INDEX input_deliveries_by_report ON input_deliveries (report, id);

-- The inputs of the runs of earlier releases count as accepted.
INSERT INTO input_deliveries
SELECT ROW_NUMBER() OVER (ORDER BY due_runs.finished_at, due_runs.id), runs.report, runs.inputs, 'ACCEPTED', '', '',
    due_runs.finished_at, '', due_runs.id, 0
FROM due_runs JOIN runs ON runs.id = due_runs.run WHERE due_runs.state = 'DONE';

CREATE TABLE dispatches (
    id BIGINT PRIMARY KEY, report TEXT NOT NULL, as_of TEXT NOT NULL, state TEXT NOT NULL,
    basis TEXT NOT NULL, draft TEXT NOT NULL, run TEXT NOT NULL, due_run BIGINT NOT NULL, delivery TEXT NOT NULL,
    corrects TEXT NOT NULL, reason TEXT NOT NULL, made_at BIGINT NOT NULL);
CREATE INDEX dispatches_by_report ON dispatches (report, as_of);
CREATE INDEX dispatches_by_state ON dispatches (state);
CREATE INDEX dispatches_by_run ON dispatches (run);
CREATE INDEX dispatches_by_draft ON dispatches (draft);
CREATE INDEX dispatches_by_basis ON dispatches (basis);
CREATE TABLE dispatch_holds (
    dispatch BIGINT PRIMARY KEY REFERENCES dispatches ON DELETE CASCADE, rule TEXT NOT NULL, signers TEXT NOT NULL,
    deadline BIGINT, if_unsigned TEXT NOT NULL);
CREATE TABLE dispatch_steps (
    id BIGINT PRIMARY KEY, dispatch BIGINT NOT NULL REFERENCES dispatches ON DELETE CASCADE, state TEXT NOT NULL,
    made_at BIGINT NOT NULL, actor TEXT NOT NULL, comment TEXT NOT NULL);
CREATE INDEX dispatch_steps_by_dispatch ON dispatch_steps (dispatch);

-- The bulletins that earlier releases sent can be withdrawn and corrected too.
INSERT INTO dispatches
SELECT ROW_NUMBER() OVER (ORDER BY MAX(due_runs.finished_at), MAX(due_runs.id)), runs.report, runs.as_of, 'SENT',
    runs.id, runs.id, runs.id, MAX(due_runs.id), runs.inputs, '', '', MAX(due_runs.finished_at)
FROM due_runs JOIN runs ON runs.id = due_runs.run WHERE due_runs.state = 'DONE' AND due_runs.sends = 1
GROUP BY runs.id, runs.report, runs.as_of, runs.inputs;

CREATE TABLE uploads (
    id BIGINT PRIMARY KEY, report TEXT NOT NULL, name TEXT NOT NULL, digest TEXT NOT NULL, held TEXT NOT NULL,
    target TEXT NOT NULL, as_of TEXT, inputs TEXT NOT NULL, trial TEXT NOT NULL, made_at BIGINT NOT NULL,
    actor TEXT NOT NULL, state TEXT NOT NULL, replaced TEXT NOT NULL, sends INTEGER NOT NULL,
    last_delivery BIGINT NOT NULL, due_run BIGINT);
CREATE INDEX uploads_by_state ON uploads (state, report);
