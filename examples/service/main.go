// Command service is an example API that accepts Postern's access tokens.
// It knows Postern by its published keys alone, and keeps notes in memory.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8002", "address to listen on")
	issuer := flag.String("postern", "http://localhost:8001", "Postern's public URL")
	origin := flag.String("app", "http://localhost:8003", "origin of the app that calls this service")
	flag.Parse()

	tokens, err := newVerifier(context.Background(), *issuer)
	if err != nil {
		log.Fatal(err)
	}
	listener, err := net.Listen("tcp", *addr)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("The service is running at http://%s\n", listener.Addr())
	server := http.Server{Handler: allowOrigin(*origin, routes(tokens)), ReadHeaderTimeout: 5 * time.Second}
	log.Fatal(server.Serve(listener))
}

func routes(tokens verifier) http.Handler {
	book := &notebook{byUser: map[string][]note{}}
	mux := http.NewServeMux()
	mux.Handle("GET /notes", tokens.require(book.list))
	mux.Handle("POST /notes", tokens.require(book.add))
	return mux
}

// allowOrigin lets the app call this service. No cookie is involved, so no credentials are allowed.
func allowOrigin(origin string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", origin)
		w.Header().Set("Access-Control-Allow-Headers", "Authorization, Content-Type")
		w.Header().Set("Access-Control-Expose-Headers", "X-Total-Count")
		if r.Method == http.MethodOptions {
			w.WriteHeader(http.StatusNoContent)
			return
		}
		next.ServeHTTP(w, r)
	})
}
