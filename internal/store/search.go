package store

import (
	"slices"
	"strings"
)

// searcher finds users by any part of their folded username, email or name.
type searcher interface {
	// match adds the condition for text, and says whether it narrowed the users to a short list of ids.
	match(q *queries, c *conditions, text string) (few bool, err error)
	index(q *queries, set userSet) error
	unindex(q *queries, set userSet) error
}

// ftsSearch uses SQLite's FTS5 trigram index.
type ftsSearch struct{}

const (
	// No name holds a line feed, so a match cannot span two of them.
	ftsText = `username_key || char(10) || email_key || char(10) || name_key`
	// maxCandidates is where a list of ids stops being worth more than a scan.
	maxCandidates = 4096
	// maxTrigrams are enough to narrow a search; each more is another index to read.
	maxTrigrams = 8
)

func (ftsSearch) match(q *queries, c *conditions, text string) (bool, error) {
	c.add(`(instr(username_key, ?) OR instr(email_key, ?) OR instr(name_key, ?))`, text, text, text)
	query := trigramQuery(text)
	if query == "" {
		return false, nil
	}
	ids, err := all(q, column[int64], `SELECT rowid FROM user_search WHERE user_search MATCH ? LIMIT ? + 0`, query, maxCandidates+1)
	if err != nil || len(ids) > maxCandidates {
		return false, err
	}
	addIn(c, "id", ids)
	return true, nil
}

// trigramQuery asks for rows that have a spread of text's trigrams. It is "" for text too short to have one.
func trigramQuery(text string) string {
	runes := []rune(text)
	last := len(runes) - 3
	var terms []string
	for i, n := 0, min(last+1, maxTrigrams); i < n; i++ {
		from := i * last / max(n-1, 1)
		term := `"` + strings.ReplaceAll(string(runes[from:from+3]), `"`, `""`) + `"`
		if !slices.Contains(terms, term) {
			terms = append(terms, term)
		}
	}
	return strings.Join(terms, " ")
}

func (ftsSearch) index(q *queries, set userSet) error {
	return q.exec(`INSERT INTO user_search (rowid, text) SELECT id, `+ftsText+` FROM users WHERE `+set.where, set.args...)
}

func (ftsSearch) unindex(q *queries, set userSet) error {
	return q.exec(`INSERT INTO user_search (user_search, rowid, text) SELECT 'delete', id, `+ftsText+` FROM users WHERE `+set.where, set.args...)
}

// trgmSearch uses PostgreSQL's pg_trgm index, which keeps itself up to date.
type trgmSearch struct{}

var escapeLike = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func (trgmSearch) match(q *queries, c *conditions, text string) (bool, error) {
	c.add(`username_key || chr(10) || email_key || chr(10) || name_key LIKE ?`, "%"+escapeLike.Replace(text)+"%")
	// The best plan depends on the text, so one made for an earlier search must not be reused.
	return false, q.exec(`SET LOCAL plan_cache_mode = force_custom_plan`)
}

func (trgmSearch) index(*queries, userSet) error   { return nil }
func (trgmSearch) unindex(*queries, userSet) error { return nil }
