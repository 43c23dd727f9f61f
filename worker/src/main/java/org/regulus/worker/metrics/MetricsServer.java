package org.regulus.worker.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.kafka.Worker;

/** Serves {@code /metrics}, {@code /health/live} and {@code /health/ready}. */
public final class MetricsServer implements AutoCloseable {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final PipelineMeters meters = new PipelineMeters(registry);
  private final HttpServer server;
  private final ExecutorService threads;
  private final JvmGcMetrics collections;
  private volatile @Nullable Worker worker;

  public MetricsServer(String host, int port) {
    // A client that stalls must not keep a thread from the probes for ever.
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "30");
    try {
      server = HttpServer.create(new InetSocketAddress(host, port), 0);
    } catch (IOException e) {
      throw new Broken(
          "cannot serve metrics on %s:%d: %s; change --metrics-port or --metrics-host"
              .formatted(host, port, e.getMessage()),
          e);
    }
    collections = new JvmGcMetrics();
    collections.bindTo(registry);
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    threads = Executors.newFixedThreadPool(8);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  public PipelineMeters meters() {
    return meters;
  }

  public int port() {
    return server.getAddress().getPort();
  }

  /** Until this is called, the process counts as live and not ready. */
  public void watch(Worker worker) {
    this.worker = worker;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    collections.close();
    registry.close();
  }

  private void answer(HttpExchange exchange) throws IOException {
    Worker watched = worker;
    try (exchange) {
      if (!exchange.getRequestMethod().matches("GET|HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, 405, "only GET and HEAD\n");
        return;
      }
      switch (exchange.getRequestURI().getPath()) {
        case "/metrics" -> send(exchange, 200, registry.scrape());
        case "/health/live" -> probe(exchange, watched == null || watched.isLive(), "live");
        case "/health/ready" -> probe(exchange, watched != null && watched.isReady(), "ready");
        default -> send(exchange, 404, "try /metrics, /health/live or /health/ready\n");
      }
    }
  }

  private static void probe(HttpExchange exchange, boolean holds, String state) throws IOException {
    send(exchange, holds ? 200 : 503, (holds ? "" : "not ") + state + "\n");
  }

  private static void send(HttpExchange exchange, int status, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    boolean head = exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
    exchange.sendResponseHeaders(status, head ? -1 : body.length);
    if (!head) {
      exchange.getResponseBody().write(body);
    }
  }
}
