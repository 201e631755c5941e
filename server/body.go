package server

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"reflect"
	"unicode/utf8"

	"postern/auth"
)

const maxJSONBytes = 64 << 10

func malformed(format string, args ...any) error {
	return &auth.Error{Code: auth.CodeMalformed, Message: fmt.Sprintf(format, args...)}
}

// limitedBody refuses a declared excess before reading any of it.
func limitedBody(r *request, limit int64) (io.Reader, error) {
	if r.Request().ContentLength > limit {
		return nil, bodyError(&http.MaxBytesError{Limit: limit})
	}
	return http.MaxBytesReader(r.Response().Writer, r.Request().Body, limit), nil
}

func bodyError(err error) error {
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		size := fmt.Sprintf("%d KiB", tooLarge.Limit>>10)
		if tooLarge.Limit >= 1<<20 {
			size = fmt.Sprintf("%d MiB", tooLarge.Limit>>20)
		}
		return &auth.Error{Code: codeTooLarge, Message: "The request body is larger than " + size + "."}
	}
	if errors.Is(err, os.ErrDeadlineExceeded) {
		return malformed("The request body took too long to arrive.")
	}
	return malformed("The request body was cut short.")
}

func readJSON(r *request, into any) error {
	body, err := limitedBody(r, maxJSONBytes)
	if err != nil {
		return err
	}
	raw, err := io.ReadAll(body)
	if err != nil {
		return bodyError(err)
	}
	return decodeJSON(raw, into)
}

// decodeJSON ignores unknown fields, so that a record that was read can be sent back whole.
func decodeJSON(raw []byte, into any) error {
	// The decoder would swap bad bytes for U+FFFD, changing a password in silence.
	if !utf8.Valid(raw) {
		return malformed("The request body is not UTF-8.")
	}
	if !bytes.HasPrefix(bytes.TrimSpace(raw), []byte("{")) {
		return malformed("The request body must be a JSON object.")
	}
	err := json.Unmarshal(raw, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return malformed("The field %q must be %s.", wrong.Field, describeType(wrong.Type))
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return malformed("The request body is not valid JSON, at byte %d.", syntax.Offset)
	}
	if err != nil {
		return malformed("The request body is not valid JSON.")
	}
	return nil
}

func describeType(t reflect.Type) string {
	switch t.Kind() {
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	default:
		return "a whole number"
	}
}

// clearable tells a field that is absent from one that is null. A form sends null for a field that was emptied.
type clearable struct{ value *string }

func (c *clearable) UnmarshalJSON(raw []byte) error {
	c.value = new(string)
	return json.Unmarshal(raw, c.value)
}
