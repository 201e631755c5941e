package server

import (
	"cmp"
	"strconv"
	"time"

	"postern/auth"
)

func (s *server) listEvents(r *request) (any, error) {
	var filter auth.EventFilter
	known := filters{
		"id": listFilter(&filter.IDs, idFilter), "userId": idFilter(&filter.UserID), "kind": listFilter(&filter.Kinds, textFilter),
	}.withCreated(&filter.Created)
	return sendList(r, "events", known, func(page auth.Page) (auth.List[*auth.Event], error) {
		return s.auth.Events(r.ctx, r.caller, filter, page)
	})
}

func (s *server) stats(r *request) (any, error) {
	minutes, err := strconv.ParseInt(cmp.Or(r.QueryParam("utcOffset"), "0"), 10, 16)
	if err != nil {
		return nil, malformed("The utcOffset must be whole minutes east of UTC.")
	}
	return s.auth.Stats(r.ctx, r.caller, time.Duration(minutes)*time.Minute)
}
