package dev.vigia.net;

import dev.vigia.InputException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;

/** The IP addresses that share their first {@code bits} with {@code start}. No name is ever looked up. */
public record AddressRange(InetAddress start, int bits) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";

    /**
     * Reads one address, or a range such as "172.16.0.0/12".
     *
     * @throws InputException if it is neither
     */
    public static AddressRange of(String text) {
        String[] parts = text.strip().split("/", 2);
        return literal(parts[0])
                .filter(start -> parts.length == 1 || parts[1].matches("\\d{1,3}"))
                .map(start -> new AddressRange(start, parts.length == 1 ? width(start) : Integer.parseInt(parts[1])))
                .filter(range -> range.bits <= width(range.start))
                .orElseThrow(() -> InputException.of("error.not-an-address-range", text));
    }

    /** Returns false for any text that is not an IP address. */
    public boolean contains(String address) {
        return literal(address)
                .filter(other -> width(other) == width(start) && prefix(other).equals(prefix(start)))
                .isPresent();
    }

    private BigInteger prefix(InetAddress address) {
        return new BigInteger(1, address.getAddress()).shiftRight(width(address) - bits);
    }

    private static int width(InetAddress address) {
        return Byte.SIZE * address.getAddress().length;
    }

    private static Optional<InetAddress> literal(String text) {
        String bare = text.replaceAll("^\\[|]$", "");
        try {
            if (bare.matches(OCTET + "(\\." + OCTET + "){3}")) {
                return Optional.of(InetAddress.getAllByName(bare)[0]);
            }
            // In brackets, Java takes the text for an IPv6 address or refuses it.
            return bare.matches("[\\p{XDigit}.]*:[\\p{XDigit}:.]+")
                    ? Optional.of(InetAddress.getAllByName("[" + bare + "]")[0])
                    : Optional.empty();
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }
}
