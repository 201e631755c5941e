package server

import (
	"errors"

	"postern/auth"
)

func (s *server) exportUsers(r *request) (any, error) {
	var filter auth.UserFilter
	order, err := parseList(r.Request().URL.RawQuery, userFilters(&filter))
	if err != nil {
		return nil, err
	}
	r.Response().Header().Set("Content-Type", "text/csv; charset=utf-8")
	r.Response().Header().Set("Content-Disposition", `attachment; filename="users.csv"`)
	out := patient(r)
	defer out.limit()
	err = s.auth.ExportUsers(r.ctx, r.caller, filter, order, out)
	if err != nil && r.Response().Committed {
		return nil, errors.Join(errAbandoned, err)
	}
	return nil, err
}
