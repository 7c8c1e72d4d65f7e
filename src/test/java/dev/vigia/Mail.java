package dev.vigia;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.Address;
import jakarta.mail.Header;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A message as its recipient's program reads it. */
public record Mail(
        String id,
        String to,
        String subject,
        String text,
        Map<String, byte[]> attachments,
        Map<String, String> headers) {
    /** Returns a header's value on one line, or an empty text if the message lacks it. */
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    public static Mail read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return of(new MimeMessage(null, in));
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Mail of(MimeMessage message) {
        try {
            List<Part> parts = new ArrayList<>();
            if (message.getContent() instanceof Multipart multipart) {
                for (int part = 0; part < multipart.getCount(); part++) {
                    parts.add(multipart.getBodyPart(part));
                }
            } else {
                parts.add(message);
            }
            assertThat(parts.get(0).isMimeType("text/plain")).isTrue();
            Map<String, byte[]> attachments = new TreeMap<>();
            for (Part part : parts.subList(1, parts.size())) {
                attachments.put(part.getFileName(), part.getInputStream().readAllBytes());
            }
            return new Mail(
                    message.getMessageID(),
                    Arrays.stream(message.getAllRecipients())
                            .map(Address::toString)
                            .collect(Collectors.joining(",")),
                    message.getSubject(),
                    (String) parts.get(0).getContent(),
                    attachments,
                    Collections.list(message.getAllHeaders()).stream()
                            .collect(Collectors.toMap(
                                    Header::getName,
                                    header -> MimeUtility.unfold(header.getValue()),
                                    (first, later) -> first)));
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException(e);
        }
    }
}
