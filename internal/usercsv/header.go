package usercsv

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// maxTitleLines is how many lines with text are searched for the header.
const maxTitleLines = 30

// header is the row that names the columns, and what stands above it.
type header struct {
	separator byte
	cells     []string
	known     int // cells that name a field
	line      int
	nextLine  int
	end       int // offset of the first row of users
	above     []titleLine
}

type titleLine struct {
	line int
	text []byte
}

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([[:punct:]\t ])"?[,;\t ]*$`)

// findHeader tries each line near the top with each separator, and takes the
// one that names the most fields: a title can hold a word such as "User" too.
func findHeader(head []byte, atEOF bool) (header, error) {
	var best header
	var seen []titleLine
	separators := []byte(",;\t|")
	for at, line := 0, 1; at < len(head) && len(seen) < maxTitleLines; line++ {
		text, next := head[at:], len(head)
		if n := bytes.IndexAny(text, "\r\n"); n >= 0 {
			text, next = text[:n], at+n+lineEnd(text[n:])
		}
		if declared := separatorLine.FindSubmatch(text); declared != nil && len(seen) == 0 {
			separators = declared[1]
		} else if len(bytes.Trim(text, " \t,;|\"")) > 0 {
			for _, separator := range separators {
				h := tryHeader(head[at:], atEOF, separator)
				if h.known > best.known || h.known == best.known && line == best.line && len(h.cells) > len(best.cells) {
					h.line, h.nextLine, h.end, h.above = line, line+h.nextLine, at+h.end, seen
					best = h
				}
			}
			seen = append(seen, titleLine{line, text})
			// No title names three fields, and a later cell must not pass for the header.
			if best.known >= 3 {
				break
			}
		}
		at = next
	}
	if best.known == 0 {
		return header{}, missingHeader(seen)
	}
	return best, nil
}

func tryHeader(data []byte, atEOF bool, separator byte) header {
	r := record{separator: separator}
	end := r.parse(data, atEOF)
	if end == 0 || r.problem != "" {
		return header{}
	}
	h := header{separator: separator, cells: r.cells(nil), nextLine: r.breaks, end: end}
	identifies := false
	for _, cell := range h.cells {
		if s, ok := recognise(cell); ok {
			h.known++
			identifies = identifies || s.field == username || s.field == email
		}
	}
	if !identifies {
		return header{}
	}
	return h
}

func missingHeader(lines []titleLine) *Error {
	if len(lines) == 0 {
		return fault(0, "", "the file is empty")
	}
	for _, l := range lines {
		if text := bytes.TrimRight(l.text, ",;"); bytes.HasPrefix(text, []byte{'"'}) {
			for _, separator := range []byte(",;\t") {
				if tryHeader(bytes.Trim(text, `"`), true, separator).known > 1 {
					return fault(l.line, "", "each row is squeezed into one cell; split it into columns (in Excel: Data, Text to Columns) and save it again")
				}
			}
		}
	}
	return fault(lines[0].line, "", "no header names a username or email column; begin the file with a line such as username,email,name,role")
}

// layout maps each field to its column.
type layout struct {
	column  [fieldCount]int // -1 when the file lacks the field
	state   field           // which of disabled, enabled and status is in use
	width   int             // up to the last column that has a heading
	unnamed []int
	unknown []string
}

func (h header) layout() (layout, error) {
	l := layout{state: disabled}
	for f := range l.column {
		l.column[f] = -1
	}
	claims := map[field][]int{}
	for i, cell := range h.cells {
		if strings.TrimSpace(cell) != "" {
			l.width = i + 1
		}
		if s, ok := recognise(cell); ok {
			claims[s.field] = append(claims[s.field], i)
		}
	}
	for f := range fieldCount {
		columns := claims[f]
		// "Email" settles it when the file also has "Work email".
		if own := slices.DeleteFunc(slices.Clone(columns), h.isOtherSpelling); len(own) > 0 {
			columns = own
		}
		if len(columns) > 1 {
			return l, fault(h.line, f.String(), fmt.Sprintf("columns %d and %d both give the %s; remove or rename one", columns[0]+1, columns[1]+1, f))
		}
		if isState := f == disabled || f == enabled || f == status; len(columns) == 0 || isState && l.column[l.state] >= 0 {
			continue
		} else if isState {
			l.state = f
		}
		l.column[f] = columns[0]
	}
	for i, cell := range h.cells[:l.width] {
		if heading := strings.Join(strings.Fields(cell), " "); heading == "" {
			l.unnamed = append(l.unnamed, i)
		} else if !slices.Contains(l.column[:], i) {
			l.unknown = append(l.unknown, strings.ToValidUTF8(heading, "\uFFFD"))
		}
	}
	return l, h.checkTitle(l)
}

func (h header) isOtherSpelling(column int) bool {
	s, _ := recognise(h.cells[column])
	return !s.own
}

// checkTitle refuses to skip users as if they were a title, which is what
// sorting a sheet along with its header would lead to.
func (h header) checkTitle(l layout) error {
	r := record{separator: h.separator}
	for _, title := range h.above {
		r.parse(title.text, true)
		cells := r.cells(nil)
		if len(cells) < l.width {
			continue
		}
		address, rank := l.cell(cells, email), strings.ToLower(l.cell(cells, role))
		if strings.Contains(address, "@") && !strings.Contains(address, " ") || rank == "admin" || rank == "viewer" || rank == "member" {
			return fault(title.line, "", fmt.Sprintf("this looks like a user, but the header comes later, on line %d; move the header to the top", h.line))
		}
	}
	return nil
}

// cell returns a field's text without outer spaces.
func (l *layout) cell(cells []string, f field) string {
	if i := l.column[f]; i >= 0 && i < len(cells) {
		return strings.TrimSpace(cells[i])
	}
	return ""
}
