package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.store.OutboxMessage;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimeUtility;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A message as mail, with its headers and attachments.
 *
 * @param stopLink the https, http or mailto address at which the recipient can stop the report
 */
record MimeMail(OutboxMessage message, FileSet files, Optional<String> stopLink) {
    MimeMessage compose(Session session, InternetAddress from) throws MessagingException {
        MimeMessage mail = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", messageId(message.token(), from));
            }
        };
        mail.setFrom(from);
        mail.setRecipient(MimeMessage.RecipientType.TO, new InternetAddress(message.address()));
        mail.setSubject(message.subject(), UTF_8.name());
        mail.setSentDate(Date.from(message.madeAt()));
        mail.setHeader("Auto-Submitted", "auto-generated");
        List<String> earlier = message.threadTokens().stream()
                .map(token -> messageId(token, from))
                .toList();
        if (!earlier.isEmpty()) {
            mail.setHeader("In-Reply-To", earlier.get(earlier.size() - 1));
            mail.setHeader("References", MimeUtility.fold("References: ".length(), String.join(" ", earlier)));
        }
        if (stopLink.isPresent()) {
            mail.setHeader("List-Unsubscribe", "<" + stopLink.get() + ">");
            // RFC 8058 allows a mail program to stop a list in one click only over HTTPS.
            if (stopLink.get().startsWith("https:")) {
                mail.setHeader("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
            }
        }
        if (files.files().isEmpty()) {
            mail.setText(message.body(), UTF_8.name());
        } else {
            MimeBodyPart text = new MimeBodyPart();
            text.setText(message.body(), UTF_8.name());
            MimeMultipart parts = new MimeMultipart(text);
            for (Map.Entry<String, Content> file : files.files().entrySet()) {
                parts.addBodyPart(attachment(file.getKey(), file.getValue()));
            }
            mail.setContent(parts);
        }
        mail.saveChanges();
        return mail;
    }

    private static String messageId(String token, InternetAddress from) {
        return "<" + token.substring(0, 32)
                + from.getAddress().substring(from.getAddress().lastIndexOf('@')) + ">";
    }

    private static MimeBodyPart attachment(String name, Content content) throws MessagingException {
        ParameterList parameters = new ParameterList();
        parameters.set("filename", name.replaceAll("\\p{Cc}", "_"), UTF_8.name());
        MimeBodyPart part = new MimeBodyPart();
        part.setDataHandler(new DataHandler(new ByteArrayDataSource(content.bytes(), MediaTypes.of(name))));
        part.setHeader("Content-Type", MediaTypes.of(name));
        part.setHeader("Content-Disposition", new ContentDisposition(MimeBodyPart.ATTACHMENT, parameters).toString());
        part.setHeader("Content-Transfer-Encoding", "base64");
        return part;
    }
}
