package dev.vigia.store;

/** The tables, on one connection. */
public final class Transaction {
    private final Store store;
    private final Sql sql;

    Transaction(Store store, Sql sql) {
        this.store = store;
        this.sql = sql;
    }

    Sql sql() {
        return sql;
    }

    public Contents contents() {
        return new Contents(store, sql);
    }

    public Editions editions() {
        return new Editions(sql, contents());
    }

    public Runs runs() {
        return new Runs(sql, contents());
    }

    public DueRuns dueRuns() {
        return new DueRuns(sql);
    }

    public Alerts alerts() {
        return new Alerts(sql);
    }

    public Outbox outbox() {
        return new Outbox(sql);
    }

    public Events events() {
        return new Events(sql);
    }

    public Accounts accounts() {
        return new Accounts(sql);
    }

    public Drafts drafts() {
        return new Drafts(sql, contents());
    }

    public InputDeliveries inputDeliveries() {
        return new InputDeliveries(sql);
    }

    public Dispatches dispatches() {
        return new Dispatches(sql);
    }

    public Uploads uploads() {
        return new Uploads(sql);
    }
}
