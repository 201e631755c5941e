-- +goose Up
-- Times are Unix milliseconds, 0 for never. Flags are 0 or 1.
-- A *_key column is its text as internal/fold reduces it.

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

-- Ids are drawn from here: they are never reused, and an import can reserve a range.
CREATE TABLE counters (name TEXT PRIMARY KEY, value INTEGER NOT NULL) WITHOUT ROWID;

CREATE TABLE users (
    id            INTEGER PRIMARY KEY,
    username      TEXT    NOT NULL,
    email         TEXT    NOT NULL,
    name          TEXT    NOT NULL,
    role          TEXT    NOT NULL,
    disabled      INTEGER NOT NULL,
    sample        INTEGER NOT NULL,
    totp          INTEGER NOT NULL DEFAULT 0,
    passkeys      INTEGER NOT NULL DEFAULT 0,
    second_factor INTEGER NOT NULL DEFAULT 0,
    version       INTEGER NOT NULL,
    created_at    INTEGER NOT NULL,
    updated_at    INTEGER NOT NULL,
    last_login_at INTEGER NOT NULL DEFAULT 0,
    username_key  TEXT    NOT NULL,
    email_key     TEXT    NOT NULL,
    name_key      TEXT    NOT NULL,
    password_hash TEXT    NOT NULL
);
CREATE UNIQUE INDEX users_by_username ON users (username_key);
CREATE INDEX users_by_email ON users (email_key);
CREATE INDEX users_by_name ON users (name_key);
CREATE INDEX users_by_role ON users (role);
CREATE INDEX users_by_disabled ON users (disabled);
CREATE INDEX users_by_created ON users (created_at);
CREATE INDEX users_by_updated ON users (updated_at);
CREATE INDEX users_by_last_login ON users (last_login_at);
CREATE INDEX users_sample ON users (sample) WHERE sample = 1;
CREATE INDEX users_second_factor ON users (second_factor) WHERE second_factor = 1;

-- Totals for lists, changed in the same transaction as the users they count.
CREATE TABLE user_counts (
    hidden        INTEGER NOT NULL,
    role          TEXT    NOT NULL,
    disabled      INTEGER NOT NULL,
    sample        INTEGER NOT NULL,
    second_factor INTEGER NOT NULL,
    n             INTEGER NOT NULL,
    PRIMARY KEY (hidden, role, disabled, sample, second_factor)
) WITHOUT ROWID;

-- At most one row. Users with an id in its range are hidden until it is published.
CREATE TABLE running_import (
    slot     INTEGER PRIMARY KEY CHECK (slot = 1),
    token    TEXT    NOT NULL,
    first_id INTEGER NOT NULL,
    last_id  INTEGER NOT NULL,
    beat_at  INTEGER NOT NULL
);

-- The columns that a refresh changes have no index, to keep it a one-page write.
CREATE TABLE sessions (
    id            TEXT    PRIMARY KEY,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    expires_at    INTEGER NOT NULL,
    salt          TEXT    NOT NULL,
    current_value INTEGER NOT NULL,
    parent_value  INTEGER NOT NULL,
    rotated_at    INTEGER NOT NULL,
    amr           TEXT    NOT NULL,
    remember      INTEGER NOT NULL,
    created_at    INTEGER NOT NULL,
    address       TEXT    NOT NULL,
    user_agent    TEXT    NOT NULL
) WITHOUT ROWID;
CREATE INDEX sessions_by_user ON sessions (user_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_by_created ON sessions (created_at);

CREATE TABLE signing_keys (id TEXT PRIMARY KEY, sealed TEXT NOT NULL, active_at INTEGER NOT NULL) WITHOUT ROWID;

CREATE TABLE tickets (
    hash       TEXT    PRIMARY KEY,
    kind       TEXT    NOT NULL,
    user_id    INTEGER REFERENCES users ON DELETE CASCADE,
    data       TEXT    NOT NULL,
    expires_at INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX tickets_by_user ON tickets (user_id, expires_at);
CREATE INDEX tickets_by_expiry ON tickets (expires_at);

CREATE TABLE strikes (
    subject       TEXT    PRIMARY KEY,
    n             INTEGER NOT NULL,
    blocked_until INTEGER NOT NULL,
    expires_at    INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX strikes_by_expiry ON strikes (expires_at);

CREATE TABLE known_addresses (
    user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    network TEXT    NOT NULL,
    seen_at INTEGER NOT NULL,
    PRIMARY KEY (user_id, network)
) WITHOUT ROWID;

-- No foreign keys: the trail outlives its users.
CREATE TABLE events (
    id          INTEGER PRIMARY KEY,
    kind        TEXT    NOT NULL,
    created_at  INTEGER NOT NULL,
    actor_id    INTEGER,
    actor_name  TEXT    NOT NULL,
    target_id   INTEGER,
    target_name TEXT    NOT NULL,
    source      TEXT    NOT NULL,
    address     TEXT    NOT NULL,
    detail      TEXT    NOT NULL,
    changes     TEXT    NOT NULL
);
CREATE INDEX events_by_created ON events (created_at);
CREATE INDEX events_by_kind ON events (kind, created_at);
CREATE INDEX events_by_actor ON events (actor_id);
CREATE INDEX events_by_target ON events (target_id);

-- How many events happened in each hour, and how many of them are stored.
CREATE TABLE event_counts (
    kind       TEXT    NOT NULL,
    hour_start INTEGER NOT NULL,
    happened   INTEGER NOT NULL,
    stored     INTEGER NOT NULL,
    PRIMARY KEY (kind, hour_start)
) WITHOUT ROWID;

CREATE TABLE totp_secrets (
    user_id   INTEGER PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    sealed    TEXT    NOT NULL,
    last_step INTEGER NOT NULL
);

CREATE TABLE recovery_codes (
    user_id INTEGER NOT NULL REFERENCES totp_secrets ON DELETE CASCADE,
    hash    TEXT    NOT NULL,
    PRIMARY KEY (user_id, hash)
) WITHOUT ROWID;

CREATE TABLE passkeys (
    id            INTEGER PRIMARY KEY,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    credential_id TEXT    NOT NULL UNIQUE,
    name          TEXT    NOT NULL,
    credential    TEXT    NOT NULL,
    created_at    INTEGER NOT NULL,
    last_used_at  INTEGER NOT NULL
);
CREATE INDEX passkeys_by_user ON passkeys (user_id);

CREATE TABLE api_keys (
    id           INTEGER PRIMARY KEY,
    user_id      INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    hash         TEXT    NOT NULL UNIQUE,
    name         TEXT    NOT NULL,
    role         TEXT    NOT NULL,
    created_at   INTEGER NOT NULL,
    expires_at   INTEGER NOT NULL,
    last_used_at INTEGER NOT NULL
);
CREATE INDEX api_keys_by_user ON api_keys (user_id);
