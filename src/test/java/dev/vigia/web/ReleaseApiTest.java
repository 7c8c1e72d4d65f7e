package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Cli;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program uploads, publishes, signs, withdraws and corrects through the API. */
class ReleaseApiTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode post(Visitor visitor, String path, String body) throws IOException {
        HttpResponse<byte[]> answer = visitor.send("POST", path, "application/json", body.getBytes(UTF_8));
        assertThat(answer.statusCode()).as(Visitor.text(answer)).isBetween(200, 201);
        return JSON.readTree(answer.body());
    }

    @Test
    void readersSeeABulletinOnlyOnceItIsSigned(@TempDir Path folder) throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.write("rules/release.csv", "rule,is_correction,action\nFirst bulletins are signed,no,hold\n");
        try (Served served = Served.start(sandbox, new SimulatedClock("2025-01-02T09:00:00Z").system())
                .staffed()) {
            Visitor reader = new Visitor(served).withToken("reader");
            Visitor editor = new Visitor(served).withToken("editor");
            Visitor approver = new Visitor(served).withToken("approver");

            JsonNode trial = post(
                    editor,
                    "/api/reports/beds/uploads?file=new.csv",
                    sandbox.read("data/beds.csv") + "2025-01-01,777\n");
            assertThat(Cli.pdfText(Files.write(
                            folder.resolve("trial.pdf"),
                            editor.get(trial.at("/parts/0/urls/0").asText()).body())))
                    .contains("TRIAL", "777");
            assertThat(trial.at("/reading/en").asText()).contains("beds");
            String upload = "/api/uploads/" + trial.get("id");
            post(editor, upload + "/publication", "{\"send\": true}");
            served.service().catchUp();

            String run = "/api/runs/"
                    + JSON.readTree(editor.page("/api/sign-offs"))
                            .at("/runs/0/id")
                            .asText();
            assertThat(reader.get(run).statusCode()).isEqualTo(404);
            assertThat(editor.send("POST", run + "/signature", "application/json", new byte[0])
                            .statusCode())
                    .isEqualTo(422);
            assertThat(post(approver, run + "/signature", "{}").get("state").asText())
                    .isEqualTo("sent");
            assertThat(reader.get(run).statusCode()).isEqualTo(200);

            assertThat(post(approver, run + "/withdrawal", "{\"reason\": \"Mistyped\"}")
                            .get("state")
                            .asText())
                    .isEqualTo("withdrawn");
            assertThat(post(editor, upload + "/undo", "").get("state").asText()).isEqualTo("undone");
            JsonNode correction = post(approver, run + "/correction", "{\"reason\": \"Without the mistyped day\"}");
            assertThat(run).endsWith(correction.get("corrects").asText());
            assertThat(JSON.readTree(reader.page("/api/reports")).at("/reports/0/latest_run/id"))
                    .isEqualTo(correction.get("id"));
            assertThat(JSON.readTree(reader.page(run + "/release")).get("corrected_by"))
                    .isEqualTo(correction.get("id"));
        }
    }
}
