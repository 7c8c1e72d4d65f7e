package dev.vigia.accounts;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.service.definitions.SignInSettings;
import dev.vigia.store.Account;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the provider has proven about a person, read as the settings say. */
record ProviderIdentity(SignInSettings settings, Map<String, Object> claims) {
    /** Returns what identifies the person for good. A name or a mail address can pass to somebody else. */
    String key() {
        return Digests.ofParts(settings.issuer().toString(), String.valueOf(claims.get("sub")));
    }

    boolean isComplete() {
        return name().isPresent() && hasGroupsClaim();
    }

    boolean hasGroupsClaim() {
        return claim(claims, settings.groupsClaim()) != null;
    }

    /** Vigia sends mail to a name that is an address, so it takes the address only if the provider has verified it. */
    Optional<String> name() {
        String usual = String.valueOf(claims.get("email_verified")).equals("true") && claims.containsKey("email")
                ? "email"
                : "preferred_username";
        return claim(claims, settings.nameClaim().isEmpty() ? usual : settings.nameClaim()) instanceof String name
                ? Optional.of(name)
                : Optional.empty();
    }

    /**
     * Returns the account that the person's groups give: the highest role, or for a reader all the audiences.
     *
     * @throws DeclinedException if the groups give no role, or mix one company's reports with others
     */
    Account account(String name) {
        Object listed = claim(claims, settings.groupsClaim());
        List<SignInSettings.Group> groups = settings.groups().stream()
                .filter(group -> listed instanceof List<?> list
                        ? list.contains(group.name())
                        : group.name().equals(listed))
                .toList();
        Account.Role role = groups.stream()
                .map(SignInSettings.Group::role)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new DeclinedException("declined.provider-no-group"));
        if (role != Account.Role.READER) {
            return AccountManager.describe(name, role, "", "");
        }
        if (groups.stream().map(SignInSettings.Group::company).distinct().count() > 1) {
            throw new DeclinedException("declined.provider-mixed-groups");
        }
        List<String> audiences =
                groups.stream().flatMap(group -> group.audiences().stream()).toList();
        return AccountManager.describe(
                name, role, String.join("|", audiences), groups.get(0).company());
    }

    /** A claim's own name can have dots, as a URL does, so the whole name is tried first. */
    private static @Nullable Object claim(Map<?, ?> claims, String path) {
        int dot = path.indexOf('.');
        if (!claims.containsKey(path) && dot > 0 && claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner) {
            return claim(inner, path.substring(dot + 1));
        }
        return claims.get(path);
    }
}
