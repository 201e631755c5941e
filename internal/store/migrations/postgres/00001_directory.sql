-- +goose Up
-- Times are Unix milliseconds, 0 for never. Flags are 0 or 1.
-- A *_key column is its text as internal/fold reduces it.
-- The "C" collation sorts by bytes, as SQLite does, whatever the database's locale.

CREATE TABLE settings (name TEXT COLLATE "C" PRIMARY KEY, value TEXT COLLATE "C" NOT NULL);

-- Ids are drawn from here: they are never reused, and an import can reserve a range.
CREATE TABLE counters (name TEXT COLLATE "C" PRIMARY KEY, value BIGINT NOT NULL);

CREATE TABLE users (
    id            BIGINT PRIMARY KEY,
    username      TEXT COLLATE "C" NOT NULL,
    email         TEXT COLLATE "C" NOT NULL,
    name          TEXT COLLATE "C" NOT NULL,
    role          TEXT COLLATE "C" NOT NULL,
    disabled      BIGINT NOT NULL,
    sample        BIGINT NOT NULL,
    totp          BIGINT NOT NULL DEFAULT 0,
    passkeys      BIGINT NOT NULL DEFAULT 0,
    second_factor BIGINT NOT NULL DEFAULT 0,
    version       BIGINT NOT NULL,
    created_at    BIGINT NOT NULL,
    updated_at    BIGINT NOT NULL,
    last_login_at BIGINT NOT NULL DEFAULT 0,
    username_key  TEXT COLLATE "C" NOT NULL,
    email_key     TEXT COLLATE "C" NOT NULL,
    name_key      TEXT COLLATE "C" NOT NULL,
    password_hash TEXT COLLATE "C" NOT NULL
);
CREATE UNIQUE INDEX users_by_username ON users (username_key);
CREATE INDEX users_by_email ON users (email_key, id);
CREATE INDEX users_by_name ON users (name_key, id);
CREATE INDEX users_by_role ON users (role, id);
CREATE INDEX users_by_disabled ON users (disabled, id);
CREATE INDEX users_by_created ON users (created_at, id);
CREATE INDEX users_by_updated ON users (updated_at, id);
CREATE INDEX users_by_last_login ON users (last_login_at, id);
CREATE INDEX users_sample ON users (sample) WHERE sample = 1;
CREATE INDEX users_second_factor ON users (second_factor) WHERE second_factor = 1;

-- Totals for lists, changed in the same transaction as the users they count.
CREATE TABLE user_counts (
    hidden        BIGINT NOT NULL,
    role          TEXT COLLATE "C" NOT NULL,
    disabled      BIGINT NOT NULL,
    sample        BIGINT NOT NULL,
    second_factor BIGINT NOT NULL,
    n             BIGINT NOT NULL,
    PRIMARY KEY (hidden, role, disabled, sample, second_factor)
);

-- At most one row. Users with an id in its range are hidden until it is published.
CREATE TABLE running_import (
    slot     BIGINT PRIMARY KEY CHECK (slot = 1),
    token    TEXT COLLATE "C" NOT NULL,
    first_id BIGINT NOT NULL,
    last_id  BIGINT NOT NULL,
    beat_at  BIGINT NOT NULL
);

-- The columns that a refresh changes have no index, to keep it a one-page write.
CREATE TABLE sessions (
    id            TEXT COLLATE "C" PRIMARY KEY,
    user_id       BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    expires_at    BIGINT NOT NULL,
    salt          TEXT COLLATE "C" NOT NULL,
    current_value BIGINT NOT NULL,
    parent_value  BIGINT NOT NULL,
    rotated_at    BIGINT NOT NULL,
    amr           TEXT COLLATE "C" NOT NULL,
    remember      BIGINT NOT NULL,
    created_at    BIGINT NOT NULL,
    address       TEXT COLLATE "C" NOT NULL,
    user_agent    TEXT COLLATE "C" NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (user_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_by_created ON sessions (created_at, id);

CREATE TABLE signing_keys (id TEXT COLLATE "C" PRIMARY KEY, sealed TEXT COLLATE "C" NOT NULL, active_at BIGINT NOT NULL);

CREATE TABLE tickets (
    hash       TEXT COLLATE "C" PRIMARY KEY,
    kind       TEXT COLLATE "C" NOT NULL,
    user_id    BIGINT REFERENCES users ON DELETE CASCADE,
    data       TEXT COLLATE "C" NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX tickets_by_user ON tickets (user_id, expires_at);
CREATE INDEX tickets_by_expiry ON tickets (expires_at);

CREATE TABLE strikes (
    subject       TEXT COLLATE "C" PRIMARY KEY,
    n             BIGINT NOT NULL,
    blocked_until BIGINT NOT NULL,
    expires_at    BIGINT NOT NULL
);
CREATE INDEX strikes_by_expiry ON strikes (expires_at);

CREATE TABLE known_addresses (
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    network TEXT COLLATE "C" NOT NULL,
    seen_at BIGINT NOT NULL,
    PRIMARY KEY (user_id, network)
);

-- No foreign keys: the trail outlives its users.
CREATE TABLE events (
    id          BIGINT PRIMARY KEY,
    kind        TEXT COLLATE "C" NOT NULL,
    created_at  BIGINT NOT NULL,
    actor_id    BIGINT,
    actor_name  TEXT COLLATE "C" NOT NULL,
    target_id   BIGINT,
    target_name TEXT COLLATE "C" NOT NULL,
    source      TEXT COLLATE "C" NOT NULL,
    address     TEXT COLLATE "C" NOT NULL,
    detail      TEXT COLLATE "C" NOT NULL,
    changes     TEXT COLLATE "C" NOT NULL
);
CREATE INDEX events_by_created ON events (created_at, id);
CREATE INDEX events_by_kind ON events (kind, created_at, id);
CREATE INDEX events_by_actor ON events (actor_id);
CREATE INDEX events_by_target ON events (target_id);

-- How many events happened in each hour, and how many of them are stored.
CREATE TABLE event_counts (
    kind       TEXT COLLATE "C" NOT NULL,
    hour_start BIGINT NOT NULL,
    happened   BIGINT NOT NULL,
    stored     BIGINT NOT NULL,
    PRIMARY KEY (kind, hour_start)
);

CREATE TABLE totp_secrets (
    user_id   BIGINT PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    sealed    TEXT COLLATE "C" NOT NULL,
    last_step BIGINT NOT NULL
);

CREATE TABLE recovery_codes (
    user_id BIGINT NOT NULL REFERENCES totp_secrets ON DELETE CASCADE,
    hash    TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (user_id, hash)
);

CREATE TABLE passkeys (
    id            BIGINT PRIMARY KEY,
    user_id       BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    credential_id TEXT COLLATE "C" NOT NULL UNIQUE,
    name          TEXT COLLATE "C" NOT NULL,
    credential    TEXT COLLATE "C" NOT NULL,
    created_at    BIGINT NOT NULL,
    last_used_at  BIGINT NOT NULL
);
CREATE INDEX passkeys_by_user ON passkeys (user_id);

CREATE TABLE api_keys (
    id           BIGINT PRIMARY KEY,
    user_id      BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    hash         TEXT COLLATE "C" NOT NULL UNIQUE,
    name         TEXT COLLATE "C" NOT NULL,
    role         TEXT COLLATE "C" NOT NULL,
    created_at   BIGINT NOT NULL,
    expires_at   BIGINT NOT NULL,
    last_used_at BIGINT NOT NULL
);
CREATE INDEX api_keys_by_user ON api_keys (user_id);
