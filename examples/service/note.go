package main

import (
	"encoding/json"
	"log"
	"net/http"
	"strconv"
	"strings"
	"sync"
)

type note struct {
	ID     int    `json:"id"`
	Text   string `json:"text"`
	Author string `json:"author"`
}

// notebook files notes under the token's subject, which stays the same when a username changes.
type notebook struct {
	mu     sync.Mutex
	byUser map[string][]note
}

func (b *notebook) list(w http.ResponseWriter, _ *http.Request, user claims) {
	b.mu.Lock()
	notes := append([]note{}, b.byUser[user.Subject]...)
	b.mu.Unlock()
	w.Header().Set("X-Total-Count", strconv.Itoa(len(notes)))
	reply(w, http.StatusOK, notes)
}

func (b *notebook) add(w http.ResponseWriter, r *http.Request, user claims) {
	var n note
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, 4096)).Decode(&n)
	if err != nil || strings.TrimSpace(n.Text) == "" {
		reply(w, http.StatusBadRequest, map[string]string{"message": "A note needs a text of up to 4 KB."})
		return
	}
	b.mu.Lock()
	n.ID, n.Author = len(b.byUser[user.Subject])+1, user.Username
	b.byUser[user.Subject] = append(b.byUser[user.Subject], n)
	b.mu.Unlock()
	reply(w, http.StatusCreated, n)
}

func reply(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	if err := json.NewEncoder(w).Encode(body); err != nil {
		log.Printf("write reply: %v", err)
	}
}
