package org.canopy.server.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.FutureTask;
import org.canopy.server.support.Await;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.junit.jupiter.api.Test;

class StopIT {

    /** The server asks for the file with a 100 when it begins to read, so the request is surely under way by then. */
    @Test
    void aRequestUnderWayIsFinishedWhileNewOnesAreTurnedAway() throws Exception {
        try (CanopyProcess server = new CanopyProcess()) {
            Caller admin = Caller.admin(server.start());
            long site = admin.create("sites", "{'code': 'A', 'name': 'A'}");
            long bus = admin.create("buses", "{'siteId': ?, 'name': 'Body'}", site);
            byte[] file = Networks.withMessages(2).getBytes(UTF_8);
            URI address = admin.canopy().address();
            FutureTask<Void> stopping = new FutureTask<>(() -> {
                server.stop();
                return null;
            });

            try (Socket socket = new Socket(address.getHost(), address.getPort())) {
                socket.setSoTimeout(60_000);
                BufferedReader answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
                socket.getOutputStream().write(headOfImport(admin, bus, file.length));
                assertThat(answer.readLine()).isEqualTo("HTTP/1.1 100 Continue");

                new Thread(stopping).start();
                Await.until("new requests get a 503", () -> admin.get("status").status() == 503);
                socket.getOutputStream().write(file);

                assertThat(answer.lines()
                                .filter(line -> line.startsWith("HTTP/"))
                                .findFirst())
                        .contains("HTTP/1.1 200 OK");
            }
            stopping.get();

            assertThat(server.log()).doesNotContain("ERROR");
            server.start();
            assertThat(admin.get("signals?busId=" + bus).total()).isEqualTo(16);
        }
    }

    private static byte[] headOfImport(Caller caller, long bus, int length) {
        return String.join(
                        "\r\n",
                        "POST /api/v1/buses/" + bus + "/import HTTP/1.1",
                        "Host: " + caller.canopy().address().getAuthority(),
                        "Authorization: " + caller.headers().get("Authorization"),
                        "Content-Length: " + length,
                        "Expect: 100-continue",
                        "\r\n")
                .getBytes(UTF_8);
    }
}
