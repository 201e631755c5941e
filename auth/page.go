package auth

import (
	"slices"
	"strings"
	"time"
)

// MaxPageSize is the most rows that one list returns.
const MaxPageSize = 1000

// Page picks a stretch of a sorted list. Ties sort by id, in the same direction.
type Page struct {
	// Sort is a field's JSON name. When empty, the list's own order applies.
	Sort       string
	Descending bool
	Offset     int
	Limit      int
}

// List is one page of rows, and how many rows match in all.
type List[T any] struct {
	Rows  []T
	Total int
}

// Period is a span of time that includes both ends. A zero end is open.
type Period struct {
	From, To time.Time
}

// check fills in the default order and refuses a field that cannot be sorted by.
func (p Page) check(fields []string, fallback Page) (Page, error) {
	if p.Sort == "" {
		p.Sort, p.Descending = fallback.Sort, fallback.Descending
	}
	if !slices.Contains(fields, p.Sort) {
		return p, refuse(CodeMalformed, "Cannot sort by %q. Use one of: %s.", clip(p.Sort, 40), strings.Join(fields, ", "))
	}
	p.Offset, p.Limit = max(p.Offset, 0), min(max(p.Limit, 0), MaxPageSize)
	return p, nil
}

var newestFirst = Page{Sort: "createdAt", Descending: true}
