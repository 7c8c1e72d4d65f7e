-- Who may use the console, and the changes of rules that they are preparing.

CREATE TABLE accounts (
    name TEXT PRIMARY KEY,
    role TEXT NOT NULL,
    audiences TEXT NOT NULL,
    company TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    disabled INTEGER NOT NULL);

CREATE TABLE credentials (
    digest TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    account TEXT NOT NULL,
    label TEXT NOT NULL,
    used_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL);

CREATE TABLE sign_in_attempts (origin TEXT PRIMARY KEY, failures INTEGER NOT NULL, last_at BIGINT NOT NULL);

CREATE TABLE drafts (
    id BIGINT PRIMARY KEY,
    rule_table TEXT NOT NULL,
    author TEXT NOT NULL,
    state TEXT NOT NULL,
    base BIGINT NOT NULL,
    content TEXT NOT NULL,
    reason TEXT NOT NULL,
    answer TEXT NOT NULL,
    changed_at BIGINT NOT NULL);

-- Every saved state of a draft, so that a page opened earlier can be merged with it.
CREATE TABLE draft_revisions (
    draft BIGINT NOT NULL REFERENCES drafts,
    content TEXT NOT NULL REFERENCES contents,
    PRIMARY KEY (draft, content));
