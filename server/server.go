// Package server is Postern's HTTP interface: routes, cookies, headers and the
// UI's files. The rules are in package auth.
package server

import (
	"io/fs"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"
	"time"

	"github.com/labstack/echo/v4"

	"postern/auth"
)

// Config is how the handler behaves. Every field is optional.
type Config struct {
	// UI is the built admin app.
	UI      fs.FS
	Version string
	// Loopback says that the listener is on loopback, where a foreign Host header means DNS rebinding.
	Loopback bool
	// AllowOrigins may call the API with credentials. Each is exactly as a browser sends it.
	AllowOrigins []string
	// TrustedProxies are the peers whose X-Forwarded-For is believed.
	TrustedProxies []netip.Prefix
	// DemoAccounts are shown to anyone, passwords included. Any at all make this a demo.
	DemoAccounts []DemoAccount
	Logger       *slog.Logger
	// Observe is told of each finished request. The route is a pattern, never the caller's text.
	Observe func(method, route string, status int, elapsed time.Duration)
}

// DemoAccount is a sign-in that the demo's login page offers.
type DemoAccount struct {
	Role     auth.Role `json:"role"`
	Username string    `json:"username"`
	Password string    `json:"password"`
}

type server struct {
	Config
	auth     *auth.Service
	public   *url.URL
	secure   bool
	cookie   string
	clientIP echo.IPExtractor
}

// New returns the handler for all of Postern's routes.
func New(service *auth.Service, cfg Config) (http.Handler, error) {
	public, err := url.Parse(service.Config().PublicURL)
	if err != nil {
		return nil, err
	}
	if cfg.Logger == nil {
		cfg.Logger = slog.New(slog.DiscardHandler)
	}
	s := &server{Config: cfg, auth: service, public: public, secure: public.Scheme == "https", clientIP: ipExtractor(cfg.TrustedProxies)}
	s.cookie = cookieName(service.InstallationID(), s.secure)

	e := echo.New()
	e.Use(s.observe, s.guard)
	s.routes(e)
	return e, s.uiRoutes(e)
}

func (s *server) routes(e *echo.Echo) {
	const ok, created = http.StatusOK, http.StatusCreated
	reads := []string{http.MethodGet, http.MethodHead}
	// GET is for the published ra-in-memory-jwt package.
	getOrPost := []string{http.MethodGet, http.MethodPost}
	// Some proxies ask with the method of the request that they guard.
	anyMethod := append([]string{http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete, http.MethodOptions}, reads...)
	user, enrolling := s.identified(s.auth.Identify), s.identified(s.auth.IdentifyEnrolling)

	e.Match(reads, "/healthz", s.open(ok, health))
	e.Match(reads, "/readyz", s.open(ok, s.ready))
	e.GET("/openapi.json", openAPI)
	e.GET("/.well-known/jwks.json", s.open(ok, s.keySet))
	e.GET("/api/info", s.open(ok, s.info))
	e.Match(anyMethod, "/verify", user(ok, verify))

	e.POST("/authenticate", s.open(ok, s.signIn), s.sameOrigin)
	e.POST("/authenticate/passkey/options", s.open(ok, s.beginPasskeySignIn), s.sameOrigin)
	e.POST("/authenticate/passkey", s.open(ok, s.signInWithPasskey), s.sameOrigin)
	e.Match(getOrPost, "/refresh-token", s.open(ok, s.refresh), s.sameOrigin)
	e.Match(getOrPost, "/logout", s.open(ok, s.signOut), s.sameOrigin)
	e.GET("/api/setup", s.open(ok, s.setupState))
	e.POST("/api/setup", s.open(created, s.setup), s.sameOrigin)
	e.POST("/api/set-password", s.open(ok, s.setPassword), s.sameOrigin)
	e.POST("/api/set-password/check", s.open(ok, s.checkLink), s.sameOrigin)

	e.GET("/api/users", user(ok, s.listUsers))
	e.POST("/api/users", user(created, s.createUser))
	e.POST("/api/users/import", user(ok, s.importUsers))
	e.GET("/api/users/export", user(ok, s.exportUsers))
	e.GET("/api/users/:id", user(ok, byID(s.auth.User)))
	e.PUT("/api/users/:id", user(ok, s.updateUser))
	e.DELETE("/api/users/:id", user(ok, byID(s.auth.DeleteUser)))
	e.POST("/api/users/:id/reset-link", user(ok, byID(s.auth.ResetLink)))
	e.DELETE("/api/users/:id/sessions", user(ok, s.endUserSessions))
	e.DELETE("/api/users/:id/factors", user(ok, byID(s.auth.ClearFactors)))
	e.DELETE("/api/sample-users", user(ok, s.removeSampleUsers))

	e.GET("/api/sessions", user(ok, s.listSessions))
	e.GET("/api/sessions/:id", user(ok, s.readSession))
	e.DELETE("/api/sessions/:id", user(ok, s.endSession))
	e.GET("/api/events", user(ok, s.listEvents))
	e.GET("/api/events/:id", user(ok, byID(s.auth.Event)))
	e.GET("/api/stats", user(ok, s.stats))

	e.GET("/api/me", user(ok, own(s.auth.Me)))
	e.PUT("/api/me", user(ok, s.updateMe))
	e.POST("/api/me/password", user(ok, s.changePassword))
	e.GET("/api/me/factors", user(ok, own(s.auth.Factors)))
	e.POST("/api/me/totp", enrolling(ok, withPassword(s.auth.BeginTOTP)))
	e.POST("/api/me/totp/confirm", enrolling(ok, s.confirmTOTP))
	e.DELETE("/api/me/totp", user(ok, withPassword(s.removeTOTP)))
	e.POST("/api/me/recovery-codes", user(ok, withPassword(s.replaceRecoveryCodes)))
	e.POST("/api/me/passkeys/options", enrolling(ok, withPassword(s.auth.BeginPasskey)))
	e.POST("/api/me/passkeys", enrolling(created, s.addPasskey))
	e.PUT("/api/me/passkeys/:id", user(ok, s.renamePasskey))
	e.DELETE("/api/me/passkeys/:id", user(ok, s.removePasskey))
	e.GET("/api/me/keys", user(ok, own(s.auth.APIKeys)))
	e.POST("/api/me/keys", user(created, s.createAPIKey))
	e.DELETE("/api/me/keys/:id", user(ok, byID(s.auth.RevokeAPIKey)))
}
