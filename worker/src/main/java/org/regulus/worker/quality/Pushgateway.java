package org.regulus.worker.quality;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.regulus.worker.compute.Broken;

/** A Prometheus Pushgateway. Credentials in its address are sent as a header and never shown. */
public final class Pushgateway {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final String GROUP = "/metrics/job/";

  private final URI address;

  private Pushgateway(URI address) {
    this.address = address;
  }

  /** Throws IllegalArgumentException unless the text is an HTTP or HTTPS address. */
  public static Pushgateway at(String url) {
    String complaint = "the Pushgateway's address must be like http://HOST:9091";
    URI address;
    try {
      address = new URI(url);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(complaint + " (" + e.getReason() + ")");
    }
    if (address.getHost() == null
        || address.getPort() > 0xFFFF
        || !List.of("http", "https").contains(address.getScheme() + "")) {
      throw new IllegalArgumentException(complaint);
    }
    return new Pushgateway(address);
  }

  /** Replaces the gauges of the same names in the catalog's group, and keeps the others. */
  public void push(BatchMetrics metrics) throws IOException, InterruptedException {
    String server =
        address.getScheme()
            + "://"
            + address.getHost()
            + (address.getPort() < 0 ? "" : ":" + address.getPort());
    String path = address.getRawPath().replaceFirst("/+$", "");
    if (!path.contains(GROUP)) {
      // A label's value may hold a slash only in base64.
      path +=
          GROUP
              + "regulus_check/catalog@base64/"
              + Base64.getUrlEncoder().encodeToString(metrics.catalog().getBytes(UTF_8));
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server + path))
            .timeout(PATIENCE)
            .header("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
            .POST(HttpRequest.BodyPublishers.ofString(metrics.text()));
    if (address.getUserInfo() != null) {
      request.header(
          "Authorization",
          "Basic " + Base64.getEncoder().encodeToString(address.getUserInfo().getBytes(UTF_8)));
    }
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    HttpResponse<InputStream> response;
    try {
      response = client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    } catch (IOException e) {
      throw new Broken(
          "cannot reach the Pushgateway at " + server + " (" + e + "); check its address", e);
    }
    response.body().close();
    if (response.statusCode() / 100 != 2) {
      throw new Broken(
          "the Pushgateway at "
              + server
              + " refused the metrics with HTTP status "
              + response.statusCode()
              + "; see its log");
    }
  }
}
