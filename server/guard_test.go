package server_test

import (
	"testing"

	"postern/auth"
	"postern/server"
)

const app = "http://localhost:3000"

func TestCookieRoutesRefuseOtherOrigins(t *testing.T) {
	c := newSite(t, server.Config{AllowOrigins: []string{app}}).as("ada", auth.RoleMember)
	for _, headers := range [][]string{
		{"Origin", "https://elsewhere.example"},
		{"Origin", "http://localhost:8002"},
		{"Origin", "https://localhost:8001"},
		{"Origin", "null"},
		{"Sec-Fetch-Site", "same-site"},
		{"Sec-Fetch-Site", "cross-site", "Origin", origin},
		{"Referer", "http://localhost:8002/page"},
	} {
		for _, line := range []string{
			"POST /authenticate", "POST /authenticate/passkey", "POST /authenticate/passkey/options", "POST /api/setup", "POST /api/set-password",
			"GET /refresh-token", "POST /refresh-token", "GET /logout", "POST /logout",
		} {
			c.do(line, object{}, headers...).want(403).wantBody("--allow-origin").wantHeader("Access-Control-Allow-Origin", "")
		}
	}
	browser := []string{"User-Agent", "Mozilla/5.0", "Accept-Language", "en"}
	c.do("GET /logout", nil, browser...).want(403)
	c.anonymous().do("POST /logout", nil).want(200).wantHeader("Set-Cookie", "")
	for _, headers := range [][]string{
		{},
		{"User-Agent", "Mozilla/5.0"},
		append([]string{"Referer", origin + "/"}, browser...),
		{"Origin", origin, "Sec-Fetch-Site", "same-origin"},
		{"Sec-Fetch-Site", "none"},
		{"Origin", "http://127.0.0.1:8001", "Host", "127.0.0.1:8001"},
		{"Origin", origin, "Host", "127.0.0.1:9000"}, // Through a proxy that does not keep the Host.
		{"Origin", app, "Sec-Fetch-Site", "same-site"},
	} {
		c.do("GET /refresh-token", nil, headers...).want(200)
	}
}

func TestCORSIsForExactlyTheAllowedOrigins(t *testing.T) {
	c := newSite(t, server.Config{AllowOrigins: []string{app}}).anonymous()
	c.do("OPTIONS /api/users/1", nil, "Origin", app, "Access-Control-Request-Method", "PUT").want(204).
		wantHeader("Access-Control-Allow-Headers", "Authorization").wantHeader("Access-Control-Allow-Methods", "PUT")
	c.do("GET /api/users", nil, "Origin", app).want(401).wantHeader("Access-Control-Allow-Origin", app).wantHeader("Vary", "Origin").
		wantHeader("Access-Control-Allow-Credentials", "true").wantHeader("Access-Control-Expose-Headers", "Content-Range, X-Total-Count")
	for _, other := range []string{app + "1", "https://localhost:3000", "null", ""} {
		c.do("OPTIONS /api/users", nil, "Origin", other).wantHeader("Access-Control-Allow-Origin", "")
	}
}

func TestVerifyPassesNobodyWithoutATokenWhateverTheMethod(t *testing.T) {
	c := newSite(t, server.Config{AllowOrigins: []string{app}}).anonymous()
	c.do("OPTIONS /verify", nil, "Origin", app, "Access-Control-Request-Method", "GET").want(401)
	for _, method := range []string{"TRACE", "PROPFIND", "MKCOL"} {
		c.do(method+" /verify", nil).want(405)
	}
}

func TestOnLoopbackAForeignHostIsRefused(t *testing.T) {
	c := newSite(t, server.Config{Loopback: true}, overHTTPS).anonymous()
	for host, status := range map[string]int{
		"localhost:1": 200, "127.0.0.1:8001": 200, "[::1]:8001": 200, "ID.example.com": 200,
		"rebound.example:8001": 403, "localhost.rebound.example": 403, "192.0.2.1": 403, "": 403,
	} {
		if r := c.do("GET /api/setup", nil, "Host", host).want(status); status == 403 {
			r.wantBody("--public-url")
		}
	}
	newSite(t, server.Config{}).anonymous().do("GET /api/setup", nil, "Host", "any.example").want(200)
}
