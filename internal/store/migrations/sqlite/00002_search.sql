-- +goose Up
-- Which users have which trigrams. It holds no text and no positions: a search
-- takes its candidates from here and checks them against the users table.
CREATE VIRTUAL TABLE user_search USING fts5 (
    text, content = '', columnsize = 0, detail = none, tokenize = 'trigram case_sensitive 1'
);
INSERT INTO user_search (rowid, text) SELECT id, username_key || char(10) || email_key || char(10) || name_key FROM users;
