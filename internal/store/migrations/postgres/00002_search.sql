-- +goose Up
-- pg_trgm is a trusted extension: the owner of the database may create it.
CREATE EXTENSION IF NOT EXISTS pg_trgm;
-- Every search scans the pending list, and every change of a user, even a sign-in, adds to it. So keep it short.
CREATE INDEX users_search ON users USING gin ((username_key || chr(10) || email_key || chr(10) || name_key) gin_trgm_ops)
    WITH (gin_pending_list_limit = 256);
