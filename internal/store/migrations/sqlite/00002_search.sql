-- +goose Up
-- Which users have which stretches of text; search_terms is in sqlite_search.go. It holds
-- no positions: a search takes its candidates from here and checks them against the users.
CREATE VIRTUAL TABLE user_search USING fts5 (
    terms, content = '', columnsize = 0, detail = none, tokenize = "ascii tokenchars '_'"
);
-- Small pages let a search skip through a term that nearly everyone has.
INSERT INTO user_search (user_search, rank) VALUES ('pgsz', 990), ('automerge', 8);
INSERT INTO user_search (rowid, terms) SELECT id, search_terms(username_key, email_key, name_key) FROM users;
