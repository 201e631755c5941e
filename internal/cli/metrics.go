package cli

import (
	"context"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

// serveMetrics listens on an address of its own, so that metrics are never public by accident.
func (s *serving) serveMetrics(ctx context.Context) (stop func(), err error) {
	listener, err := listenOn(ctx, "--metrics-addr", s.MetricsAddr)
	if err != nil {
		return nil, err
	}
	requests := prometheus.NewCounterVec(prometheus.CounterOpts{
		Name: "postern_http_requests_total", Help: "Finished requests.",
	}, []string{"method", "route", "status"})
	durations := prometheus.NewHistogramVec(prometheus.HistogramOpts{
		Name: "postern_http_request_duration_seconds", Help: "Time taken to answer.",
		Buckets: prometheus.ExponentialBuckets(0.00025, 4, 9),
	}, []string{"method", "route"})
	build := prometheus.NewGauge(prometheus.GaugeOpts{
		Name: "postern_build_info", Help: "Always 1.", ConstLabels: prometheus.Labels{"version": version},
	})
	build.Set(1)
	registry := prometheus.NewRegistry()
	registry.MustRegister(requests, durations, build, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	s.server.Observe = func(method, route string, status int, elapsed time.Duration) {
		requests.WithLabelValues(method, route, strconv.Itoa(status)).Inc()
		durations.WithLabelValues(method, route).Observe(elapsed.Seconds())
	}

	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(registry, promhttp.HandlerOpts{}))
	srv := newHTTPServer(mux, s.server.Logger)
	go func() { _ = srv.Serve(listener) }()
	s.server.Logger.Info("serving metrics", "url", "http://"+listener.Addr().String()+"/metrics")
	return func() { _ = srv.Close() }, nil
}
