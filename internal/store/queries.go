package store

import (
	"database/sql"
	"math/bits"
	"slices"
	"strings"
	"time"

	"postern/auth"
)

// connection runs SQL with ? for its arguments.
type connection interface {
	exec(query string, args []any) (sql.Result, error)
	query(query string, args []any) (cursor, error)
	rowsPerInsert() int
}

// cursor is the part of sql.Rows that is used here.
type cursor interface {
	Next() bool
	Scan(dest ...any) error
	Err() error
	Close() error
}

// searcher finds users by any part of their folded username, email or name.
type searcher interface {
	// match adds the condition for text, and says whether it narrowed the users to a short list of ids.
	match(q *queries, c *conditions, text string) (few bool, err error)
	index(q *queries, set userSet) error
	unindex(q *queries, set userSet) error
}

// queries is the SQL that both engines share. It implements auth.Tx.
type queries struct {
	conn   connection
	search searcher
}

// stored turns times and flags into the integers that both engines keep.
func stored(args []any) []any {
	for i, arg := range args {
		switch v := arg.(type) {
		case time.Time:
			args[i] = millis(v)
		case *time.Time:
			args[i] = int64(0)
			if v != nil {
				args[i] = millis(*v)
			}
		case bool:
			args[i] = flagValue(v)
		case int:
			args[i] = int64(v)
		case *int64:
			args[i] = nil
			if v != nil {
				args[i] = *v
			}
		case auth.Role:
			args[i] = string(v)
		}
	}
	return args
}

func millis(t time.Time) int64 {
	if t.IsZero() {
		return 0
	}
	return t.UnixMilli()
}

func flagValue(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// instant scans a stored time.
type instant time.Time

func at(t *time.Time) *instant { return (*instant)(t) }

func (t *instant) Scan(value any) error {
	*t = instant{}
	if ms, _ := value.(int64); ms != 0 {
		*t = instant(time.UnixMilli(ms).UTC())
	}
	return nil
}

func optional(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

func (q *queries) exec(query string, args ...any) error {
	_, err := q.conn.exec(query, stored(args))
	return fault(err)
}

// affect is exec, returning how many rows changed.
func (q *queries) affect(query string, args ...any) (int, error) {
	result, err := q.conn.exec(query, stored(args))
	if err != nil {
		return 0, fault(err)
	}
	n, err := result.RowsAffected()
	return int(n), fault(err)
}

// scanFunc reads the present row into its arguments.
type scanFunc func(dest ...any) error

func (q *queries) each(query string, args []any, fn func(scanFunc) error) error {
	rows, err := q.conn.query(query, stored(args))
	if err != nil {
		return fault(err)
	}
	defer func() { _ = rows.Close() }()
	scan := func(dest ...any) error { return fault(rows.Scan(dest...)) }
	for rows.Next() {
		if err := fn(scan); err != nil {
			return err
		}
	}
	return fault(rows.Err())
}

// all never returns a nil slice, so an empty list is [] in JSON.
func all[T any](q *queries, read func(scanFunc) (T, error), query string, args ...any) ([]T, error) {
	values := []T{}
	err := q.each(query, args, func(scan scanFunc) error {
		value, err := read(scan)
		values = append(values, value)
		return err
	})
	if err != nil {
		return nil, err
	}
	return values, nil
}

// one reads a single row; noun says what is missing if there is none.
func one[T any](q *queries, noun string, read func(scanFunc) (T, error), query string, args ...any) (value T, err error) {
	found := false
	err = q.each(query, args, func(scan scanFunc) (err error) {
		value, err = read(scan)
		found = true
		return err
	})
	if err == nil && !found {
		err = &auth.Error{Code: auth.CodeNotFound, Message: "There is no such " + noun + "."}
	}
	return value, err
}

// pairs reads rows of a name and a value.
func pairs[T any](q *queries, query string, args ...any) (map[string]T, error) {
	values := map[string]T{}
	err := q.each(query, args, func(scan scanFunc) error {
		var name string
		var value T
		err := scan(&name, &value)
		values[name] = value
		return err
	})
	return values, err
}

// column reads a row of one column.
func column[T any](scan scanFunc) (value T, err error) {
	err = scan(&value)
	return value, err
}

func (q *queries) count(query string, args ...any) (int, error) {
	return one(q, "total", column[int], query, args...)
}

func (q *queries) exists(query string, args ...any) (bool, error) {
	rows, err := all(q, column[int], query+" LIMIT 1", args...)
	return len(rows) > 0, err
}

// insertRows uses just two sizes of statement, so that few have to be prepared.
func (q *queries) insertRows(table, columns string, rows [][]any) error {
	if len(rows) == 0 {
		return nil
	}
	row := placeholders(len(rows[0]))
	for _, n := range []int{q.conn.rowsPerInsert(), 1} {
		statement := `INSERT INTO ` + table + ` (` + columns + `) VALUES ` + row + strings.Repeat(","+row, n-1)
		for ; len(rows) >= n; rows = rows[n:] {
			if err := q.exec(statement, slices.Concat(rows[:n]...)...); err != nil {
				return err
			}
		}
	}
	return nil
}

// reserveIDs draws n ids for a table and returns the first.
func (q *queries) reserveIDs(table string, n int) (int64, error) {
	last, err := one(q, "counter", column[int64], `INSERT INTO counters (name, value) VALUES (?, ?)
		ON CONFLICT (name) DO UPDATE SET value = counters.value + excluded.value RETURNING value`, table, n)
	return last - int64(n) + 1, err
}

// conditions builds a WHERE clause.
type conditions struct {
	terms []string
	args  []any
}

func (c *conditions) add(term string, args ...any) {
	c.terms, c.args = append(c.terms, term), append(c.args, args...)
}

func (c *conditions) addPeriod(column string, period auth.Period) {
	if !period.From.IsZero() {
		c.add(column+" >= ?", period.From)
	}
	if !period.To.IsZero() {
		c.add(column+" <= ?", period.To)
	}
}

func (c *conditions) where() string {
	if len(c.terms) == 0 {
		return ""
	}
	return " WHERE " + strings.Join(c.terms, " AND ")
}

// addIn restricts a column to values; a nil list is no restriction. The list is
// padded to a power of two, so that few statements have to be prepared.
func addIn[T any](c *conditions, column string, values []T) {
	if values == nil {
		return
	}
	if len(values) == 0 {
		c.add("0 = 1")
		return
	}
	args := make([]any, 1<<bits.Len(uint(len(values)-1)))
	for i := range args {
		args[i] = values[min(i, len(values)-1)]
	}
	c.add(column+" IN "+placeholders(len(args)), args...)
}

func placeholders(n int) string { return "(?" + strings.Repeat(",?", n-1) + ")" }
