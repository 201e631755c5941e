package server

import (
	_ "embed" // For the OpenAPI document.
	"net/http"

	"github.com/labstack/echo/v4"
)

//go:embed openapi.json
var openAPIDocument []byte

func openAPI(c echo.Context) error {
	return c.JSONBlob(http.StatusOK, openAPIDocument)
}

func health(*request) (any, error) { return object{"status": "ok"}, nil }

func (s *server) ready(r *request) (any, error) {
	return object{"status": "ok"}, s.auth.Ready(r.ctx)
}

// info is what the UI needs to know before anyone has signed in.
func (s *server) info(*request) (any, error) {
	cfg := s.auth.Config()
	return object{
		"version": s.Version, "publicUrl": cfg.PublicURL, "minPasswordLength": cfg.MinPasswordLength,
		"requireSecondFactor": cfg.RequireSecondFactor,
		"demo":                len(s.DemoAccounts) > 0, "demoAccounts": append([]DemoAccount{}, s.DemoAccounts...),
	}, nil
}
