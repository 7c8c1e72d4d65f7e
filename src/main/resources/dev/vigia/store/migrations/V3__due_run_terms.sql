-- What a report's schedule said when each run fell due. A later change to the schedule does not alter these rows.
CREATE TABLE due_run_terms (
  due_run BIGINT PRIMARY KEY REFERENCES due_runs ON DELETE CASCADE, due_day TEXT NOT NULL, deadline BIGINT,
  deadline_only INTEGER NOT NULL, replaceable INTEGER NOT NULL);
