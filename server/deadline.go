package server

import (
	"io"
	"net/http"
	"time"
)

// maxStall is how long an import or export may stand still. While it moves, it
// is free of the server's limits on a whole request.
const maxStall = 30 * time.Second

type patientReader struct {
	io.Reader
	control *http.ResponseController
}

func (r patientReader) Read(p []byte) (int, error) {
	deadline := time.Now().Add(maxStall)
	_ = r.control.SetReadDeadline(deadline) // Unsupported only where there are no deadlines.
	_ = r.control.SetWriteDeadline(deadline.Add(maxStall))
	return r.Reader.Read(p)
}

type patientWriter struct {
	io.Writer
	control *http.ResponseController
}

func patient(r *request) patientWriter {
	w := patientWriter{r.Response(), http.NewResponseController(r.Response())}
	_ = w.control.SetReadDeadline(time.Time{})
	w.release()
	return w
}

// release lifts the deadline between writes: over HTTP/2 it would end the stream while the server is working.
func (w patientWriter) release() { _ = w.control.SetWriteDeadline(time.Time{}) }

func (w patientWriter) limit() { _ = w.control.SetWriteDeadline(time.Now().Add(maxStall)) }

func (w patientWriter) Write(p []byte) (int, error) {
	w.limit()
	defer w.release()
	return w.Writer.Write(p)
}

func (w patientWriter) flush() {
	w.limit()
	defer w.release()
	_ = w.control.Flush()
}
