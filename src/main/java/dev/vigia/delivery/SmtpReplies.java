package dev.vigia.delivery;

import dev.vigia.delivery.DeliveryException.Fault;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whose fault a mail server's refusal is. The basic code cannot: servers answer 550 to RCPT both for an unknown
 * user and for a sender that may not relay. A reply is final only if it clearly blames the recipient.
 */
final class SmtpReplies {
    private static final int CLOSING = 421;
    private static final int PERMANENT = 500;
    private static final int SIGN_IN_REQUIRED = 530;

    /** The subject and detail of an enhanced status code (RFC 3463), which follows the basic code. */
    private static final Pattern STATUS = Pattern.compile("^\\d{3}[ -]#?[245]\\.(\\d{1,3}\\.\\d{1,3})\\b");

    /** A bad mailbox, domain or syntax, a mailbox that has moved, a null MX, and a disabled or full mailbox. */
    private static final Set<String> OF_RECIPIENT = Set.of("1.1", "1.2", "1.3", "1.6", "1.10", "2.1", "2.2");

    /** A bad sender's address or domain, and the daily limits of Gmail (4.5) and Microsoft 365 (1.90). */
    private static final Set<String> OF_SENDER = Set.of("1.7", "1.8", "4.5", "1.90");

    private static final Pattern SENDER_WORDS =
            Pattern.compile("\\b(helo|ehlo|sender|client host|authenticat\\w*|sending (quota|limit)|daily)\\b");
    private static final Pattern RECIPIENT_WORDS = Pattern.compile(
            "(no such|unknown|invalid|bad|unrouteable) (local )?(user|recipient|mailbox|address|account)|user unknown"
                    + "|(user|recipient|mailbox|address|account)\\b.{0,40}"
                    + "(unknown|not found|not exist|unavailable|disabled|is full)");

    private SmtpReplies() {}

    /** {@code command} is the one that was refused, such as "RCPT TO:...", and {@code reply} starts with the code. */
    static Fault faultOf(String command, int code, String reply) {
        // An address may contain any of the words.
        String words = reply.toLowerCase(Locale.ROOT).replaceAll("\\S+@\\S+", " ");
        Matcher enhanced = STATUS.matcher(words);
        String status = enhanced.find() ? enhanced.group(1) : "";
        boolean isAboutRecipient = code >= PERMANENT && command.startsWith("RCPT");
        if (code == CLOSING
                || code == SIGN_IN_REQUIRED
                || command.startsWith("MAIL")
                || OF_SENDER.contains(status)
                || (code >= PERMANENT && SENDER_WORDS.matcher(words).find())) {
            return Fault.SERVER;
        }
        if (isAboutRecipient && OF_RECIPIENT.contains(status)) {
            return Fault.RECIPIENT;
        }
        // A server may relay to some domains and not to others, so this holds up no other message.
        if (words.matches("(?s).*\\brelay(ing)?\\b.*") || status.startsWith("7.")) {
            return Fault.MESSAGE;
        }
        boolean isUnknownAfterData = code >= PERMANENT && status.equals("1.1");
        return isUnknownAfterData
                        || (isAboutRecipient && RECIPIENT_WORDS.matcher(words).find())
                ? Fault.RECIPIENT
                : Fault.MESSAGE;
    }
}
