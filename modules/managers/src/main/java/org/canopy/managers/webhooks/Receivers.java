package org.canopy.managers.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.io.IOUtils;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.webhooks.DeliveryDto;

/** Posts to the receivers of webhooks. It follows no redirect, and of an answer it reads only the status. */
final class Receivers {

    record Outcome(boolean delivered, String text) {}

    private static final String HMAC = "HmacSHA256";

    private final AllowedHosts hosts;
    private final Duration patience;
    private final HttpClient http;

    Receivers(AllowedHosts hosts, Duration patience) {
        this.hosts = hosts;
        this.patience = patience;
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(patience)
                .build();
    }

    /** The operator may have withdrawn the host since the webhook was saved. */
    CompletableFuture<Outcome> post(DeliveryDto delivery, String url, String secret) {
        Optional<URI> uri = AllowedHosts.parse(url).filter(hosts::allow);
        if (uri.isEmpty()) {
            return CompletableFuture.completedFuture(new Outcome(false, "The host is not in " + AllowedHosts.VARIABLE));
        }
        String time = Long.toString(Instant.now().getEpochSecond());
        HttpRequest request = HttpRequest.newBuilder(uri.get())
                .timeout(patience)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Canopy")
                .header("Canopy-Event", Notation.code(delivery.event()))
                .header("Canopy-Delivery", Long.toString(delivery.id()))
                .header("Canopy-Timestamp", time)
                .header("Canopy-Signature", "sha256=" + sign(secret, time + "." + delivery.payload()))
                .POST(HttpRequest.BodyPublishers.ofString(delivery.payload()))
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream())
                .thenApply(Receivers::outcomeOf)
                .exceptionally(this::outcomeOf);
    }

    private static Outcome outcomeOf(HttpResponse<InputStream> answer) {
        IOUtils.closeQuietly(answer.body());
        int status = answer.statusCode();
        return new Outcome(
                status / 100 == 2, "HTTP " + status + (status / 100 == 3 ? ": redirects are not followed" : ""));
    }

    /** By its kind alone, since its message can repeat what the receiver has sent. */
    private Outcome outcomeOf(Throwable failure) {
        Throwable cause = requireNonNullElse(failure.getCause(), failure);
        return new Outcome(
                false,
                cause instanceof HttpTimeoutException
                        ? "No answer within " + patience.toSeconds() + " s"
                        : "No connection: " + cause.getClass().getSimpleName());
    }

    private static String sign(String secret, String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has " + HMAC, e);
        }
    }
}
