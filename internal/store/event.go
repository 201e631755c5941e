package store

import (
	"encoding/json"
	"time"

	"postern/auth"
	"postern/internal/record"
)

const eventColumns = `id, kind, created_at, actor_id, actor_name, target_id, target_name, source, address, detail, changes`

var eventSource = source[*auth.Event]{
	columns: eventColumns, from: "events", id: "id",
	sorts: map[string][]string{"id": {"id"}, "createdAt": {"created_at", "id"}, "kind": {"kind", "id"}},
	read: func(scan scanFunc) (*auth.Event, error) {
		e := &auth.Event{Changes: []auth.Change{}}
		var changes string
		err := scan(&e.ID, &e.Kind, at(&e.CreatedAt), &e.ActorID, &e.ActorName, &e.TargetID, &e.TargetName,
			&e.Source, &e.Address, &e.Detail, &changes)
		if err == nil && changes != "" {
			err = fault(json.Unmarshal([]byte(changes), &e.Changes))
		}
		return e, err
	},
}

func (q *queries) Events(filter auth.EventFilter, page auth.Page) (auth.List[*auth.Event], error) {
	var c conditions
	addIn(&c, "kind", filter.Kinds)
	totalQuery, counted := `SELECT coalesce(sum(stored), 0) FROM event_counts`, len(c.terms)
	addIn(&c, "id", filter.IDs)
	if filter.UserID != 0 {
		c.add("(actor_id = ? OR target_id = ?)", filter.UserID, filter.UserID)
	}
	c.addPeriod("created_at", filter.Created)
	if len(c.terms) > counted {
		totalQuery = `SELECT count(*) FROM events`
	}
	total, err := q.count(totalQuery+c.where(), c.args...)
	if err != nil {
		return auth.List[*auth.Event]{}, err
	}
	return eventSource.page(q, c, page, total)
}

func (q *queries) Tallies(kinds []string, since time.Time) ([]record.Tally, error) {
	var c conditions
	addIn(&c, "kind", kinds)
	c.add("hour_start >= ?", since.Truncate(time.Hour))
	return all(q, func(scan scanFunc) (t record.Tally, err error) {
		err = scan(&t.Kind, at(&t.Hour), &t.Count)
		return t, err
	}, `SELECT kind, hour_start, happened FROM event_counts`+c.where(), c.args...)
}

func (q *queries) AddEvent(e auth.Event, hourlyCap int) (int, error) {
	// The row is stored while fewer than the cap have happened before it.
	happened, err := q.count(`INSERT INTO event_counts (kind, hour_start, happened, stored) VALUES (?, ?, 1, 1)
		ON CONFLICT (kind, hour_start) DO UPDATE SET happened = event_counts.happened + 1,
			stored = event_counts.stored + CASE WHEN ? = 0 OR event_counts.happened < ? THEN 1 ELSE 0 END
		RETURNING happened`, e.Kind, e.CreatedAt.Truncate(time.Hour), hourlyCap, hourlyCap)
	if err != nil || (hourlyCap > 0 && happened > hourlyCap) {
		return happened, err
	}
	var changes []byte
	if len(e.Changes) > 0 {
		if changes, err = json.Marshal(e.Changes); err != nil {
			return 0, err
		}
	}
	id, err := q.reserveIDs("events", 1)
	if err != nil {
		return 0, err
	}
	return happened, q.exec(`INSERT INTO events (`+eventColumns+`) VALUES `+placeholders(11),
		id, e.Kind, e.CreatedAt, e.ActorID, e.ActorName, e.TargetID, e.TargetName, e.Source, e.Address, e.Detail, string(changes))
}

func (q *queries) PruneEvents(before time.Time) (bool, error) {
	before = before.Truncate(time.Hour)
	gone := map[record.Tally]int{}
	n := 0
	err := q.each(`DELETE FROM events WHERE id IN (SELECT id FROM events WHERE created_at < ? LIMIT ?) RETURNING kind, created_at`,
		[]any{before, batchRows}, func(scan scanFunc) error {
			var t record.Tally
			err := scan(&t.Kind, at(&t.Hour))
			t.Hour = t.Hour.Truncate(time.Hour)
			gone[t]++
			n++
			return err
		})
	if err != nil {
		return false, err
	}
	if n < batchRows {
		return false, q.exec(`DELETE FROM event_counts WHERE hour_start < ?`, before)
	}
	// Totals stay exact between one batch and the next.
	for t, count := range gone {
		if err := q.exec(`UPDATE event_counts SET stored = stored - ? WHERE kind = ? AND hour_start = ?`, count, t.Kind, t.Hour); err != nil {
			return false, err
		}
	}
	return true, nil
}
