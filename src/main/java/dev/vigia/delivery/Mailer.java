package dev.vigia.delivery;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.delivery.DeliveryException.Fault;
import dev.vigia.net.TrustedCertificates;
import dev.vigia.workspace.Outputs;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.URLName;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Sends mail over SMTP or, with no server configured, writes it as .eml files. One thread at a time may use it. */
final class Mailer {
    /** How long a server has for its greeting and for each step of signing in. */
    static final Duration TO_GREET = Duration.ofSeconds(30);

    /** RFC 5321, 4.5.3.2.6: giving up sooner on a slow server's acceptance would send the message twice. */
    private static final Duration TO_ACCEPT = Duration.ofMinutes(10);

    private final UnaryOperator<@Nullable String> environment;
    private final Duration toGreet;
    private final AccessTokens tokens = new AccessTokens();

    Mailer(UnaryOperator<@Nullable String> environment, Duration toGreet) {
        this.environment = environment;
        this.toGreet = toGreet;
    }

    /** {@code unsent} is the folder that takes the message if there is no server. */
    void send(MailSettings settings, MimeMail mail, Path unsent, Instant now)
            throws DeliveryException, InterruptedException {
        try {
            Session session = Session.getInstance(properties(settings));
            MimeMessage composed = mail.compose(session, new InternetAddress(settings.from()));
            if (settings.host().isEmpty()) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                composed.writeTo(bytes);
                Outputs.write(
                        unsent.resolve(LocalDate.ofInstant(mail.message().madeAt(), ZoneOffset.UTC) + "-"
                                + mail.message().token().substring(0, 16) + ".eml"),
                        bytes.toByteArray());
                return;
            }
            PatientTransport transport = new PatientTransport(session);
            try {
                connect(transport, settings, now);
                transport.extraWaits = TO_ACCEPT.dividedBy(toGreet);
                transport.sendMessage(composed, composed.getAllRecipients());
            } finally {
                transport.extraWaits = 0;
                hangUp(transport);
            }
        } catch (MessagingException | IOException e) {
            throw refusal(e);
        } catch (InputException misconfigured) {
            throw new DeliveryException(misconfigured.reason(), Fault.SERVER);
        }
    }

    private void connect(Transport transport, MailSettings settings, Instant now)
            throws DeliveryException, InterruptedException {
        String secret = settings.user().isEmpty() ? null : settings.secret().read(environment);
        if (secret != null && settings.oauth().isPresent()) {
            secret = tokens.get(settings.oauth().get(), secret, now);
        }
        try {
            transport.connect(settings.host(), settings.port(), secret == null ? null : settings.user(), secret);
        } catch (AuthenticationFailedException e) {
            tokens.forget();
            throw new DeliveryException(Message.of("note.mail-sign-in-rejected", reason(e)), Fault.SIGN_IN);
        } catch (MessagingException e) {
            throw new DeliveryException(withHint(e, settings), Fault.UNREACHABLE);
        }
    }

    /** Explains what happens when only one side starts with TLS. */
    private static Message withHint(MessagingException problem, MailSettings settings) {
        boolean startsWithTls = settings.security() == MailSettings.Security.TLS;
        if (!startsWithTls
                && problem.getCause() instanceof SocketTimeoutException
                && reason(problem).contains("reading")) {
            return Message.of("note.no-greeting", reason(problem));
        }
        if (startsWithTls
                && problem.getCause() instanceof SSLException
                && reason(problem).contains("Unsupported or unrecognized")) {
            return Message.of("note.no-tls-at-start", reason(problem));
        }
        return Message.verbatim(reason(problem));
    }

    private static DeliveryException refusal(Exception problem) {
        for (Throwable cause : causes(problem)) {
            if (cause instanceof SMTPAddressFailedException refused) {
                return refusal(refused.getCommand(), refused.getReturnCode(), refused);
            }
            if (cause instanceof SMTPSendFailedException refused) {
                return refusal(refused.getCommand(), refused.getReturnCode(), refused);
            }
        }
        return new DeliveryException(Message.verbatim(reason(problem)), Fault.MESSAGE);
    }

    private static DeliveryException refusal(String command, int code, Throwable refused) {
        String reply = String.valueOf(refused.getMessage());
        return new DeliveryException(Message.verbatim(reply), SmtpReplies.faultOf(command, code, reply));
    }

    private static List<Throwable> causes(Throwable problem) {
        return Stream.iterate(problem, Objects::nonNull, Throwable::getCause).toList();
    }

    private static String reason(Throwable problem) {
        return causes(problem).stream()
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .distinct()
                .limit(2)
                .collect(Collectors.joining(": "));
    }

    /** The server has the message once it has accepted the data, so a failed goodbye must not send it again. */
    private static void hangUp(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException e) {
            LoggerFactory.getLogger(Mailer.class).debug("the mail server did not say goodbye", e);
        }
    }

    private Properties properties(MailSettings settings) {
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
        set.accept("connectiontimeout", toGreet.toMillis());
        set.accept("timeout", toGreet.toMillis());
        set.accept("writetimeout", TO_ACCEPT.toMillis());
        if (!settings.ehloName().isEmpty()) {
            set.accept("localhost", settings.ehloName());
        }
        if (settings.oauth().isPresent()) {
            set.accept("auth.mechanisms", "XOAUTH2");
        }
        settings.trusted()
                .ifPresent(file -> all.put(
                        "mail.smtp.ssl.socketFactory",
                        TrustedCertificates.in(file).getSocketFactory()));
        return all;
    }

    /** The library has one timeout for all replies. This transport can wait through it several times. */
    private static final class PatientTransport extends SMTPTransport {
        private long extraWaits;

        PatientTransport(Session session) {
            super(session, new URLName("smtp:"));
        }

        @Override
        protected int readServerResponse() throws MessagingException {
            for (long waited = 0; ; waited++) {
                try {
                    return super.readServerResponse();
                } catch (MessagingException e) {
                    if (waited >= extraWaits || !(e.getCause() instanceof SocketTimeoutException)) {
                        throw e;
                    }
                }
            }
        }
    }
}
