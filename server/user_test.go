package server_test

import (
	"fmt"
	"maps"
	"net/url"
	"strings"
	"testing"

	"postern/auth"
	"postern/server"
)

// query writes a path with its parameters, which come in pairs.
func query(path string, pairs ...string) string {
	values := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		values.Set(pairs[i], pairs[i+1])
	}
	return "GET " + path + "?" + values.Encode()
}

func TestListsSpeakTheSimpleRestProtocol(t *testing.T) {
	c := newSite(t, server.Config{}).as("root", auth.RoleAdmin)
	file, ids := "username\n", "1"
	for i := range 1100 {
		file += fmt.Sprintf("user%04d\n", i)
		if i < 39 {
			ids += fmt.Sprintf(`,"%d"`, i+2)
		}
	}
	c.do("POST /api/users/import", file).want(200)
	for _, want := range []struct {
		span, first string
		pairs       []string
	}{
		{"0-24/1101", "root", nil},
		{"10-14/1101", "user1089", []string{"sort", `["username","DESC"]`, "range", "[10,14]"}},
		{"0-999/1101", "root", []string{"range", "[0,9223372036854775807]"}},
		{"1100-1100/1101", "user1099", []string{"range", "[1100,1124]"}},
		{"*/1101", "", []string{"range", "[9223372036854775806,9223372036854775807]"}},
		{"0-39/40", "root", []string{"filter", `{"id":[` + ids + `]}`}},
		{"*/0", "", []string{"filter", `{"id":[]}`}},
		{"0-9/10", "user1090", []string{"filter", `{"q":"R109","role":"member","disabled":"false","sample":null}`}},
		{"0-24/1101", "root", []string{"filter", `{"createdAt_gte":"2030-03-12","createdAt_lte":"2030-03-12"}`}},
		{"*/0", "", []string{"filter", `{"createdAt_lte":"2030-03-12T09:59:00+01:00"}`}},
	} {
		_, total, _ := strings.Cut(want.span, "/")
		r := c.do(query("/api/users", want.pairs...), nil).want(200).wantHeader("Content-Range", "users "+want.span).wantHeader("X-Total-Count", total)
		if rows := r.rows(); (len(rows) == 0) != (want.first == "") || (len(rows) > 0 && rows[0]["username"] != want.first) {
			t.Errorf("%v: got %.80s", want.pairs, r.Body)
		}
	}
}

func TestAMalformedListQueryIs400(t *testing.T) {
	c := newSite(t, server.Config{}).as("root", auth.RoleAdmin)
	for name, values := range map[string][]string{
		"range": {"[5,1]", "[-1,1]", "[0]", "[0,1,2]", "[0,null]", "[0.5,1]", `["a","b"]`, "0-24"},
		"sort":  {`["password_hash","ASC"]`, `["id; DROP TABLE users","ASC"]`, `["id","UP"]`, `["id"]`, `["","ASC"]`, "id"},
		"filter": {
			`{"nope":1}`, `[]`, `{`, `{"id":[{}]}`, `{"createdAt_gte":"yesterday"}`, `{"disabled":"maybe"}`, `{"role":"boss"}`, `{"kind":"nope"}`,
			`{"q":5}`, `{"q":"\u0000"}`, `{"userId":"x"}`, `{"id":[` + strings.Repeat("1,", 1000) + `1]}`,
		},
	} {
		for _, value := range values {
			for _, path := range []string{"/api/users", "/api/users/export", "/api/sessions", "/api/events"} {
				c.do(query(path, name, value), nil).want(400).wantHeader("Content-Type", "application/json").wantHeader("Content-Disposition", "")
			}
		}
	}
	c.do("GET /api/users?filter=%zz", nil).want(400)
	c.do("GET /api/stats?utcOffset=9999", nil).want(400)
}

func TestAPutTakesAPartOrTheWholeRecord(t *testing.T) {
	c := newSite(t, server.Config{}).as("root", auth.RoleAdmin)
	record := c.do("POST /api/users", object{"username": "ada", "email": "ada@example.com", "name": "Ada"}).want(201).object()
	record["id"], record["createdAt"], record["totp"], record["email"], record["password"] = 99, "never", true, nil, nil
	c.do("PUT /api/users/2", record).want(200).wantBody(`{"id":2,"username":"ada","email":"","name":"Ada"`).wantBody(`"totp":false`)
	c.do("PUT /api/users/2", record).want(409).wantBody(`"stale"`)
	c.do("PUT /api/users/2", object{"role": "viewer"}).want(200).wantBody(`"name":"Ada","role":"viewer"`)
	c.do("PUT /api/users/2", object{"username": "ROOT"}).want(409).wantBody(`"errors":{"username":`)
	c.do("PUT /api/users/2", object{"email": "nope", "password": "short"}).want(422).wantBody(`"email":`).wantBody(`"password":`)
	c.do("DELETE /api/users/2", nil).want(200).wantBody(`"username":"ada"`)
	for _, id := range []string{"2", "abc", "-1", "99999999999999999999", "%00"} {
		c.do("GET /api/users/"+id, nil).want(404)
	}
}

func TestNoBodyMakesARouteFail(t *testing.T) {
	s := newSite(t, server.Config{})
	c := s.as("root", auth.RoleAdmin)
	for line, row := range access {
		if _, takesJSON := row.body.(object); !takesJSON {
			continue
		}
		line = strings.Replace(line, ":id", "1", 1)
		for _, body := range []string{"", "null", "[]", "{", `{"a":1}x`, "{\"name\":\"\xff\"}", `{"a":` + strings.Repeat("[", 20000)} {
			c.do(line, body).want(400)
		}
		huge := `{"name":"` + strings.Repeat("x", 64<<10) + `"}`
		c.do(line, huge).want(413).wantBody("64 KiB")
		c.do(line, huge, "Content-Length", "-1").want(413)
		for field := range row.body.(object) {
			for _, value := range []any{7, []int{1}, "\x00", strings.Repeat("é", 5000)} {
				body := maps.Clone(row.body.(object))
				body[field] = value
				if r := c.do(line, body); r.Code < 400 || r.Code >= 500 {
					t.Errorf("%s with %s = %.10v: got %d", line, field, value, r.Code)
				}
			}
		}
	}
	c.do("PUT /api/me", `{"name":7}`).want(400).wantBody(`\"name\" must be a string`)
}

func TestAnImportReportsAndStreamsItsProgress(t *testing.T) {
	c := newSite(t, server.Config{}).as("root", auth.RoleAdmin)
	c.do("POST /api/users/import?dryRun=true", "username\nada\n").want(200).wantBody(`"created":1`)
	c.do("POST /api/users/import?dry_run=true", "username\nada\n").want(400)
	c.do("POST /api/users/import", "username,role\nada,boss\n").want(422).wantBody(`"line":2,"column":"role"`)
	c.do("POST /api/users/import", "", "Content-Length", "268435457").want(413).wantBody("256 MiB")
	c.do("POST /api/users/import", "PK\x03\x04", "Accept", "application/x-ndjson").want(200).wantBody(`{"error":{"status":422`)
	c.do("POST /api/users/import", "username\nada\n", "Accept", "application/x-ndjson").want(200).
		wantBody(`{"progress":{"phase":"importing","done":1,"total":1}}`).wantBody(`{"report":{"dryRun":false,"rows":1,"created":1`)
	form := "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"u.csv\"\r\n\r\nusername\nbob\n\r\n--b--\r\n"
	c.do("POST /api/users/import", form, "Content-Type", "multipart/form-data; boundary=b").want(200).wantBody(`"created":1`)

	export := c.do(query("/api/users/export", "filter", `{"role":"member"}`, "sort", `["username","DESC"]`), nil).want(200).
		wantHeader("Content-Disposition", "attachment").Body.String()
	if !strings.HasSuffix(export, "disabled\r\nbob,,,member,false\r\nada,,,member,false\r\n") {
		t.Errorf("export: %q", export)
	}
}
