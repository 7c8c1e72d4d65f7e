package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.input.Source;
import dev.vigia.store.Message;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Outputs;
import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Sends one message over SMTP or, with no server configured, writes it to {@code unsent} as an .eml file. */
record Mailer(MailSettings settings, Path unsent, UnaryOperator<@Nullable String> environment) {
    private static final Duration TO_CONNECT = Duration.ofMinutes(1);

    /** RFC 5321, 4.5.3.2.6: giving up sooner on a slow server's acceptance would send the message twice. */
    private static final Duration TO_ANSWER = Duration.ofMinutes(10);

    private static final int PERMANENT = 500;
    private static final int SIGN_IN_REQUIRED = 530;

    void send(Message message, FileSet files) throws DeliveryException {
        try {
            Session session = Session.getInstance(properties());
            MimeMessage mail = compose(session, message, files);
            if (settings.host().isEmpty()) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                mail.writeTo(bytes);
                Outputs.write(
                        unsent.resolve(LocalDate.ofInstant(message.madeAt(), ZoneOffset.UTC) + "-"
                                + message.token().substring(0, 16) + ".eml"),
                        bytes.toByteArray());
                return;
            }
            Transport transport = session.getTransport("smtp");
            try {
                boolean signsIn = !settings.user().isEmpty();
                transport.connect(
                        signsIn ? settings.user() : null,
                        signsIn ? settings.password().read(environment) : null);
                transport.sendMessage(mail, mail.getAllRecipients());
            } finally {
                hangUp(transport);
            }
        } catch (MessagingException | IOException | GeneralSecurityException e) {
            List<Throwable> causes = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .toList();
            throw new DeliveryException(
                    causes.stream()
                            .map(Throwable::getMessage)
                            .filter(Objects::nonNull)
                            .distinct()
                            .limit(2)
                            .collect(Collectors.joining(": ")),
                    causes.stream().anyMatch(Mailer::isPermanent));
        }
    }

    /** The server has the message once it has accepted the data; a failed goodbye must not send it again. */
    private static void hangUp(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException e) {
            LoggerFactory.getLogger(Mailer.class).debug("the mail server did not say goodbye", e);
        }
    }

    /** Only a refusal of this recipient or this message. A wrong password or certificate can be put right meanwhile. */
    private static boolean isPermanent(Throwable cause) {
        int code = cause instanceof SMTPAddressFailedException recipient
                ? recipient.getReturnCode()
                : cause instanceof SMTPSendFailedException data
                                && !data.getCommand().startsWith("MAIL")
                        ? data.getReturnCode()
                        : 0;
        return code >= PERMANENT && code != SIGN_IN_REQUIRED;
    }

    private Properties properties() throws GeneralSecurityException, IOException {
        Properties all = new Properties();
        BiConsumer<String, Object> set = (key, value) -> all.setProperty("mail.smtp." + key, value.toString());
        set.accept("host", settings.host());
        set.accept("port", settings.port());
        set.accept("auth", !settings.user().isEmpty());
        set.accept("starttls.enable", settings.security() == MailSettings.Security.STARTTLS);
        set.accept("starttls.required", settings.security() == MailSettings.Security.STARTTLS);
        set.accept("ssl.enable", settings.security() == MailSettings.Security.TLS);
        set.accept("ssl.checkserveridentity", true);
        set.accept("socketFactory.fallback", false);
        set.accept("connectiontimeout", TO_CONNECT.toMillis());
        set.accept("timeout", TO_ANSWER.toMillis());
        set.accept("writetimeout", TO_ANSWER.toMillis());
        if (settings.trusted().isPresent()) {
            all.put("mail.smtp.ssl.socketFactory", trusting(settings.trusted().get()));
        }
        return all;
    }

    private static SSLSocketFactory trusting(Path certificates) throws GeneralSecurityException, IOException {
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null, null);
        for (Certificate certificate : CertificateFactory.getInstance("X.509")
                .generateCertificates(
                        new ByteArrayInputStream(Source.of(certificates).bytes()))) {
            trusted.setCertificateEntry("trusted-" + trusted.size(), certificate);
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context.getSocketFactory();
    }

    private MimeMessage compose(Session session, Message message, FileSet files) throws MessagingException {
        InternetAddress from = new InternetAddress(settings.from());
        MimeMessage mail = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader(
                        "Message-ID",
                        "<" + message.token().substring(0, 32)
                                + from.getAddress().substring(from.getAddress().lastIndexOf('@')) + ">");
            }
        };
        mail.setFrom(from);
        mail.setRecipient(MimeMessage.RecipientType.TO, new InternetAddress(message.address()));
        mail.setSubject(message.subject(), UTF_8.name());
        mail.setSentDate(Date.from(message.madeAt()));
        mail.setHeader("Auto-Submitted", "auto-generated");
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
