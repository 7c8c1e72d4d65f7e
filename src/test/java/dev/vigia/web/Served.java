package dev.vigia.web;

import dev.vigia.Names;
import dev.vigia.Sandbox;
import dev.vigia.accounts.AccountManager;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Account;
import java.util.Optional;

/** A service and its console in this process, with an account for each role, named after it. */
record Served(Service service, Console console) implements AutoCloseable {
    static final String PASSWORD = "four plain words here";

    static Served start(Sandbox sandbox, SystemEnvironment system) {
        Service service = sandbox.open(system);
        return new Served(service, Console.start(service, 0));
    }

    Served staffed() {
        for (Account.Role role : Account.Role.values()) {
            add(Names.of(role), role, role == Account.Role.READER ? "analysts" : "", "");
        }
        return this;
    }

    void add(String name, Account.Role role, String audiences, String company) {
        accountManager().add(AccountManager.describe(name, role, audiences, company), Optional.of(PASSWORD));
    }

    AccountManager accountManager() {
        return new AccountManager(service.store(), service.system(), "test");
    }

    /** Makes and sends a report now, and returns the run's id. */
    String run(String report) throws InterruptedException {
        return Sandbox.send(service, report, null).run();
    }

    String url(String path) {
        return "http://127.0.0.1:" + console.port() + path;
    }

    @Override
    public void close() {
        console.close();
        service.close();
    }
}
