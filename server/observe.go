package server

import (
	"errors"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"net/http"
	"runtime/debug"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"
)

// errAbandoned marks a reply that failed after it began. The connection is then
// dropped, so that the client cannot take the part that it got for the whole.
var errAbandoned = errors.New("reply abandoned")

// observe gives each request an id, turns its error or panic into a reply, and logs it.
func (s *server) observe(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		id := strconv.FormatUint(rand.Uint64()|1<<63, 16) //nolint:gosec // A label for the log, not a secret.
		c.Response().Header()["X-Request-Id"] = []string{id}
		err := recovering(next, c)
		if err != nil && !c.Response().Committed {
			sendError(c, describe(err))
		}
		elapsed := time.Since(start)
		s.log(c, id, elapsed, err)
		if s.Observe != nil {
			s.Observe(knownMethod(c.Request().Method), c.Path(), c.Response().Status, elapsed)
		}
		if errors.Is(err, errAbandoned) {
			panic(http.ErrAbortHandler)
		}
		return nil
	}
}

func recovering(next echo.HandlerFunc, c echo.Context) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("panic: %v\n%s", p, debug.Stack())
		}
	}()
	return next(c)
}

// log names the route's pattern, never the URL or a body, which may hold secrets.
// Reads and refreshes that went well are too many to log above debug level.
func (s *server) log(c echo.Context, id string, elapsed time.Duration, err error) {
	r, status := c.Request(), c.Response().Status
	failed := status >= http.StatusInternalServerError || errors.Is(err, errAbandoned)
	level := slog.LevelInfo
	switch {
	case failed && r.Context().Err() == nil:
		level = slog.LevelError
	case c.Path() == "/refresh-token", c.Path() == "/verify", err == nil && (r.Method == http.MethodGet || r.Method == http.MethodHead):
		level = slog.LevelDebug
	}
	if !s.Logger.Enabled(r.Context(), level) {
		return
	}
	attrs := []slog.Attr{
		slog.String("request_id", id), slog.String("method", knownMethod(r.Method)), slog.String("route", c.Path()),
		slog.Int("status", status), slog.Duration("elapsed", elapsed.Round(time.Microsecond)), slog.String("address", s.address(r)),
	}
	if failed {
		attrs = append(attrs, slog.Any("error", err))
	} else if err != nil {
		attrs = append(attrs, slog.String("code", string(describe(err).Code)))
	}
	s.Logger.LogAttrs(r.Context(), level, "request", attrs...)
}

// knownMethod keeps a stranger from inventing metric labels.
func knownMethod(method string) string {
	switch method {
	case http.MethodGet, http.MethodHead, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete, http.MethodOptions:
		return method
	}
	return "OTHER"
}
