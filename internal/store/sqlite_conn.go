package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"

	"modernc.org/sqlite"
)

// maxStatements bounds each connection's cache; list filters combine into many.
const maxStatements = 128

// sqliteConn is one connection with its prepared statements. It calls the driver
// directly, and with no context: the locking and conversions of database/sql, and
// the goroutine that watches a context, together cost about as much as a look-up.
type sqliteConn struct {
	conn       driver.Conn
	statements map[string]statement
	queries    *queries
	broken     bool
}

type statement interface {
	io.Closer
	driver.StmtExecContext
	driver.StmtQueryContext
}

func newSQLiteConn(dsn string) (*sqliteConn, error) {
	connector, err := sqlite.NewConnector(dsn)
	if err != nil {
		return nil, err
	}
	conn, err := connector.Connect(context.Background())
	if err != nil {
		return nil, err
	}
	c := &sqliteConn{conn: conn, statements: map[string]statement{}}
	c.queries = &queries{c, ftsSearch{}}
	return c, nil
}

func (c *sqliteConn) prepare(query string, args []any) (statement, []driver.NamedValue, error) {
	values := make([]driver.NamedValue, len(args))
	for i, arg := range args {
		values[i] = driver.NamedValue{Ordinal: i + 1, Value: arg}
	}
	if known, ok := c.statements[query]; ok {
		return known, values, nil
	}
	if len(c.statements) >= maxStatements {
		c.forgetStatements()
	}
	prepared, err := c.conn.Prepare(query)
	if err != nil {
		return nil, nil, err
	}
	c.statements[query] = prepared.(statement)
	return c.statements[query], values, nil
}

func (c *sqliteConn) exec(query string, args []any) (sql.Result, error) {
	statement, values, err := c.prepare(query, args)
	if err != nil {
		return nil, err
	}
	return statement.ExecContext(context.Background(), values)
}

func (c *sqliteConn) query(query string, args []any) (cursor, error) {
	statement, values, err := c.prepare(query, args)
	if err != nil {
		return nil, err
	}
	rows, err := statement.QueryContext(context.Background(), values)
	if err != nil {
		return nil, err
	}
	return &sqliteRows{rows: rows, row: make([]driver.Value, len(rows.Columns()))}, nil
}

// A statement of several rows would make SQLite journal every page that it touches.
func (*sqliteConn) rowsPerInsert() int { return 1 }

func (c *sqliteConn) forgetStatements() {
	for _, statement := range c.statements {
		_ = statement.Close()
	}
	clear(c.statements)
}

// close undoes any open transaction.
func (c *sqliteConn) close() error {
	c.forgetStatements()
	return c.conn.Close()
}

type sqliteRows struct {
	rows driver.Rows
	row  []driver.Value
	err  error
}

func (r *sqliteRows) Close() error { return r.rows.Close() }

func (r *sqliteRows) Next() bool {
	r.err = r.rows.Next(r.row)
	return r.err == nil
}

func (r *sqliteRows) Err() error {
	if errors.Is(r.err, io.EOF) {
		return nil
	}
	return r.err
}

// Scan knows the few types that the schema has.
func (r *sqliteRows) Scan(dest ...any) error {
	for i, value := range r.row {
		number, ok := value.(int64)
		switch into := dest[i].(type) {
		case *string:
			*into, ok = value.(string)
		case *int64:
			*into = number
		case *int:
			*into = int(number)
		case *bool:
			*into = number != 0
		case *instant:
			ok = ok && into.Scan(value) == nil
		case **int64:
			if *into = nil; ok {
				*into = new(number)
			}
			ok = ok || value == nil
		case *any:
			*into, ok = value, true
		default:
			ok = false
		}
		if !ok {
			return fmt.Errorf("column %s holds a %T", r.rows.Columns()[i], value)
		}
	}
	return nil
}
