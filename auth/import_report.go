package auth

import (
	"slices"
	"sort"
)

// ImportReport tells what an import did or, in a dry run, would do.
type ImportReport struct {
	DryRun     bool `json:"dryRun"`
	Rows       int  `json:"rows"`
	Created    int  `json:"created"`
	Skipped    int  `json:"skipped"`
	ErrorCount int  `json:"errorCount"`
	// Errors and Existing hold the first 100, Preview the first 10 new users.
	Errors         []ImportError   `json:"errors"`
	Existing       []ImportSkip    `json:"existing"`
	Preview        []ImportPreview `json:"preview"`
	UnknownColumns []string        `json:"unknownColumns"`
	Notes          []string        `json:"notes"`
}

// ImportError is what is wrong at one place. Line 0 means the file as a whole.
type ImportError struct {
	Line    int    `json:"line"`
	Column  string `json:"column"`
	Message string `json:"message"`
}

// ImportSkip is a row whose username or email is in the directory already.
type ImportSkip struct {
	Line     int    `json:"line"`
	Username string `json:"username"`
}

// ImportPreview is a new user, as read from the file.
type ImportPreview struct {
	Line     int    `json:"line"`
	Username string `json:"username"`
	Email    string `json:"email"`
	Name     string `json:"name"`
	Role     Role   `json:"role"`
	Disabled bool   `json:"disabled"`
}

const (
	reportedRows  = 100
	previewedRows = 10
)

func newImportReport() *ImportReport {
	report := &ImportReport{Errors: []ImportError{}, UnknownColumns: []string{}, Notes: []string{}}
	report.resetOutcome()
	return report
}

func (r *ImportReport) resetOutcome() {
	r.Created, r.Skipped, r.Existing, r.Preview = 0, 0, []ImportSkip{}, []ImportPreview{}
}

// addError keeps the earliest lines, in whatever order they are found.
func (r *ImportReport) addError(e ImportError) {
	r.ErrorCount++
	at := sort.Search(len(r.Errors), func(i int) bool { return r.Errors[i].Line > e.Line })
	r.Errors = slices.Insert(r.Errors, at, e)
	r.Errors = r.Errors[:min(len(r.Errors), reportedRows)]
}

func (r *ImportReport) refusal() error {
	if r.ErrorCount == 0 {
		return nil
	}
	if !r.DryRun {
		r.Created = 0
	}
	refusal := refuse(CodeInvalidImport, "Nothing was imported: the file has %d errors.", r.ErrorCount)
	if r.ErrorCount == 1 {
		refusal.Message = "Nothing was imported: " + r.Errors[0].Message
	}
	refusal.Report = r
	return refusal
}

// sortOut counts each row as new or existing, and returns the new ones.
func (r *ImportReport) sortOut(store Reader, rows []*importRow) ([]*importRow, error) {
	var keys []string
	for _, row := range rows {
		keys = append(keys, row.keys...)
	}
	owners, err := store.NameOwners(keys)
	if err != nil {
		return nil, err
	}
	fresh := make([]*importRow, 0, len(rows))
	for _, row := range rows {
		u := row.user
		if slices.ContainsFunc(row.keys, func(key string) bool { return owners[key] != 0 }) {
			if r.Skipped++; r.Skipped <= reportedRows {
				r.Existing = append(r.Existing, ImportSkip{row.line, u.Username})
			}
			continue
		}
		fresh = append(fresh, row)
		if r.Created++; u != nil && r.Created <= previewedRows {
			r.Preview = append(r.Preview, ImportPreview{row.line, u.Username, u.Email, u.Name, u.Role, u.Disabled})
		}
	}
	return fresh, nil
}
