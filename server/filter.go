package server

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"postern/auth"
)

// Each reader here fails with the words that complete "The filter must be ...".

func textFilter[T ~string](into *T) func(json.RawMessage) error {
	return func(raw json.RawMessage) error {
		if json.Unmarshal(raw, into) != nil {
			return errors.New("a string")
		}
		return nil
	}
}

// flagFilter also takes "true" and "false" in quotes, as a select input sends them.
func flagFilter(into **bool) func(json.RawMessage) error {
	return func(raw json.RawMessage) error {
		text := strings.Trim(string(raw), `"`)
		if text != "true" && text != "false" {
			return errors.New("true or false")
		}
		*into = new(text == "true")
		return nil
	}
}

// idFilter also takes a number in quotes, as it comes from a URL.
func idFilter(into *int64) func(json.RawMessage) error {
	return func(raw json.RawMessage) (err error) {
		if *into, err = strconv.ParseInt(strings.Trim(string(raw), `"`), 10, 64); err != nil || *into <= 0 {
			return errors.New("a positive whole number")
		}
		return nil
	}
}

// listFilter takes an array, or one value by itself.
func listFilter[T any](into *[]T, each func(*T) func(json.RawMessage) error) func(json.RawMessage) error {
	return func(raw json.RawMessage) error {
		var items []json.RawMessage
		if json.Unmarshal(raw, &items) != nil {
			items = []json.RawMessage{raw}
		}
		if len(items) > auth.MaxPageSize {
			return fmt.Errorf("an array of %d values at most", auth.MaxPageSize)
		}
		*into = make([]T, len(items))
		for i, item := range items {
			if err := each(&(*into)[i])(item); err != nil {
				return fmt.Errorf("an array, each item %w", err)
			}
		}
		return nil
	}
}

// timeFilter reads a time; a bare date gets intoDay added.
func timeFilter(into *time.Time, intoDay time.Duration) func(json.RawMessage) error {
	return func(raw json.RawMessage) error {
		var text string
		_ = json.Unmarshal(raw, &text) // Anything but a string fails below.
		t, ok := parseTime(text, intoDay)
		if !ok {
			return errors.New(timeForms)
		}
		*into = t
		return nil
	}
}

const (
	timeForms = "a date such as 2026-01-31 or a time such as 2026-01-31T09:00:00Z"
	endOfDay  = 24*time.Hour - time.Millisecond
)

// parseTime takes RFC 3339, or a date, which it reads as UTC.
func parseTime(text string, intoDay time.Duration) (time.Time, bool) {
	if t, err := time.Parse(time.DateOnly, text); err == nil {
		return t.Add(intoDay), true
	}
	t, err := time.Parse(time.RFC3339, text)
	return t, err == nil
}

func (f filters) withCreated(period *auth.Period) filters {
	f["createdAt_gte"], f["createdAt_lte"] = timeFilter(&period.From, 0), timeFilter(&period.To, endOfDay)
	return f
}
