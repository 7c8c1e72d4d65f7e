package dev.vigia.cli.operate;

import dev.vigia.Names;
import dev.vigia.accounts.AccountManager;
import dev.vigia.cli.common.FormatOption;
import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.input.Source;
import dev.vigia.render.ResultTable;
import dev.vigia.rules.Audiences;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.store.Account;
import dev.vigia.store.Store;
import dev.vigia.web.http.ConsoleLinks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "users",
        description = "Manages the accounts of the console.",
        subcommands = {
            UsersCommand.Add.class,
            UsersCommand.Listing.class,
            UsersCommand.Reset.class,
            UsersCommand.Disable.class,
            UsersCommand.Token.class
        })
public final class UsersCommand {
    /** A command on one account. */
    abstract static class OnAccount extends WorkspaceCommand implements Runnable {
        @Parameters(paramLabel = "NAME", description = "A name or a mail address.")
        String name;

        /** Returns what to print. */
        abstract Optional<String> apply(AccountManager accountManager);

        @Override
        public void run() {
            try (Store store = home.store()) {
                apply(new AccountManager(store, WorkspaceOption.system(), "(command line)"))
                        .ifPresent(out()::println);
            }
        }

        Optional<String> invitation(AccountManager accountManager) {
            ServiceSettings settings = ServiceSettings.of(home.open(), WorkspaceOption.system());
            terminal().tell("cli.invitation");
            return Optional.of(ConsoleLinks.invitationLink(
                    ConsoleLinks.url(settings, settings.port()), accountManager.invite(name)));
        }
    }

    /** A password is never an argument, which other users of the machine could see. */
    static final class PasswordOption {
        @Option(
                names = "--password-file",
                paramLabel = "FILE",
                description =
                        "Take the password from this file, or - for standard input. Default: print a link at which to choose it.")
        private @Nullable String file;

        Optional<String> read(Terminal terminal) {
            return Optional.ofNullable(file)
                    .map(path -> path.equals("-") ? terminal.standardInput() : Source.of(Path.of(path)))
                    .map(source -> source.text().lines().findFirst().orElse(""));
        }
    }

    @Command(name = "add", description = "Makes an account.")
    static final class Add extends OnAccount {
        @Option(
                names = "--role",
                paramLabel = "ROLE",
                required = true,
                description = "reader, editor, approver or admin.")
        private String role = "";

        @Option(
                names = "--audience",
                paramLabel = "NAME",
                description = "Whose reports and alerts a reader sees; repeatable.")
        private List<String> audiences = new ArrayList<>();

        @Option(names = "--company", paramLabel = "NAME", description = "For a reader in the audience \"company\".")
        private String company = "";

        @Mixin
        private PasswordOption password;

        @Override
        Optional<String> apply(AccountManager accountManager) {
            Optional<String> given = password.read(terminal());
            accountManager.add(
                    AccountManager.describe(
                            name,
                            Names.choose(Account.Role.class, role, "role"),
                            String.join(
                                    "|",
                                    Audiences.in(
                                            String.join("|", audiences),
                                            home.open().languages())),
                            company),
                    given);
            return given.isPresent() ? Optional.empty() : invitation(accountManager);
        }
    }

    @Command(name = "reset", description = "Gives an account a new password, and enables it if it was disabled.")
    static final class Reset extends OnAccount {
        @Mixin
        private PasswordOption password;

        @Override
        Optional<String> apply(AccountManager accountManager) {
            Optional<String> given = password.read(terminal());
            given.ifPresent(chosen -> accountManager.setPassword(name, chosen));
            if (accountManager.named(name).disabled()) {
                accountManager.change(accountManager.named(name).withDisabled(false));
            }
            return given.isPresent() ? Optional.empty() : invitation(accountManager);
        }
    }

    @Command(name = "disable", description = "Bars an account, and ends its sessions and tokens.")
    static final class Disable extends OnAccount {
        @Override
        Optional<String> apply(AccountManager accountManager) {
            accountManager.change(accountManager.named(name).withDisabled(true));
            return Optional.empty();
        }
    }

    @Command(name = "token", description = "Prints a new token for the API, with the account's rights, for a year.")
    static final class Token extends OnAccount {
        @Option(names = "--label", paramLabel = "TEXT", description = "What it is for.")
        private String label = "";

        @Override
        Optional<String> apply(AccountManager accountManager) {
            return Optional.of(accountManager.newToken(name, label));
        }
    }

    @Command(name = "list", description = "Lists the accounts.")
    static final class Listing extends WorkspaceCommand implements Runnable {
        @Mixin
        private FormatOption format;

        @Override
        public void run() {
            try (Store store = home.store()) {
                List<Account> accounts =
                        store.read(transaction -> transaction.accounts().list());
                format.print(List.of(ResultTable.of("users", accounts)
                        .column("name", Account::name)
                        .column("role", account -> Names.of(account.role()))
                        .column("audiences", Account::audiences)
                        .column("company", Account::company)
                        .column(
                                "state",
                                account -> account.disabled()
                                        ? "disabled"
                                        : account.passwordHash().isEmpty() ? "invited" : "active")
                        .build()));
            }
        }
    }
}
