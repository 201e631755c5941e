package server

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"postern/auth"
)

const defaultPageSize = 25

// filters maps each name that a list's filter may hold to what reads its value.
type filters map[string]func(json.RawMessage) error

func parseQuery(raw string) (url.Values, error) {
	query, err := url.ParseQuery(raw)
	if err != nil {
		return nil, malformed("The query string is not properly URL-encoded.")
	}
	return query, nil
}

// parseList reads the sort, range and filter of ra-data-simple-rest.
func parseList(rawQuery string, known filters) (page auth.Page, err error) {
	query, err := parseQuery(rawQuery)
	if err != nil {
		return page, err
	}
	byID, err := parseFilter(query.Get("filter"), known)
	if err != nil {
		return page, err
	}
	page.Limit = defaultPageSize
	if byID {
		page.Limit = auth.MaxPageSize
	}
	if raw := query.Get("range"); raw != "" {
		var ends []*int64
		if json.Unmarshal([]byte(raw), &ends) != nil || len(ends) != 2 || slices.Contains(ends, nil) || *ends[0] < 0 || *ends[1] < *ends[0] {
			return page, malformed("The range must be [first,last], counted from 0, such as [0,24].")
		}
		page.Offset, page.Limit = int(min(*ends[0], math.MaxInt32)), int(min(*ends[1]-*ends[0], auth.MaxPageSize-1)+1)
	}
	if raw := query.Get("sort"); raw != "" {
		var sort []string
		err := json.Unmarshal([]byte(raw), &sort)
		if err != nil || len(sort) != 2 || sort[0] == "" || !slices.Contains([]string{"ASC", "DESC"}, strings.ToUpper(sort[1])) {
			return page, malformed(`The sort must be ["field","ASC"] or ["field","DESC"].`)
		}
		page.Sort, page.Descending = sort[0], strings.EqualFold(sort[1], "DESC")
	}
	return page, nil
}

func parseFilter(raw string, known filters) (byID bool, err error) {
	if raw == "" {
		return false, nil
	}
	var given map[string]json.RawMessage
	if json.Unmarshal([]byte(raw), &given) != nil {
		return false, malformed("The filter must be a JSON object.")
	}
	for name, value := range given {
		read, ok := known[name]
		if !ok {
			return false, malformed("Cannot filter by %.40q. Use any of: %s.", name, strings.Join(slices.Sorted(maps.Keys(known)), ", "))
		}
		// A form sends these for a filter that was cleared.
		if text := string(value); text == "null" || text == `""` {
			continue
		}
		if err := read(value); err != nil {
			return false, malformed("The filter %q must be %s.", name, err)
		}
		byID = byID || name == "id"
	}
	return byID, nil
}

// sendList runs a list and puts its total in the headers.
func sendList[T any](r *request, name string, known filters, list func(auth.Page) (auth.List[T], error)) (any, error) {
	page, err := parseList(r.Request().URL.RawQuery, known)
	if err != nil {
		return nil, err
	}
	found, err := list(page)
	if err != nil {
		return nil, err
	}
	span := "*"
	if len(found.Rows) > 0 {
		span = fmt.Sprintf("%d-%d", page.Offset, page.Offset+len(found.Rows)-1)
	}
	total := strconv.Itoa(found.Total)
	r.Response().Header().Set("Content-Range", name+" "+span+"/"+total)
	r.Response().Header().Set("X-Total-Count", total)
	return found.Rows, nil
}
