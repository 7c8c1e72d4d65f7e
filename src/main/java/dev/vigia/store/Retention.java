package dev.vigia.store;

import java.time.Instant;

/** Deletes what is older than the archive must keep. The history of the rules and the audit log are kept for ever. */
public final class Retention {
    private Retention() {}

    /** Each report's latest run stays, and so does any run that has yet to be delivered. Returns how many runs went. */
    public static int prune(Store store, Instant before) {
        return store.write(transaction -> {
            Sql sql = transaction.sql();
            sql.execute("DELETE FROM outbox WHERE state <> 'PENDING' AND made_at < ?", before);
            sql.execute("""
                    DELETE FROM due_runs WHERE finished_at < ? AND state <> 'HELD'
                        AND id NOT IN (SELECT MAX(id) FROM due_runs WHERE state = 'DONE' GROUP BY report, sends)
                    """, before);
            sql.execute("""
                    DELETE FROM alerts WHERE state IN ('CLOSED', 'WITHDRAWN')
                        AND NOT EXISTS (SELECT 1 FROM alert_steps WHERE alert = alerts.id AND made_at >= ?)
                    """, before);
            sql.execute("""
    DELETE FROM dispatches WHERE state <> 'WAITING' AND made_at < ?
        AND NOT EXISTS (SELECT 1 FROM due_runs WHERE due_runs.run IN (dispatches.run, draft, basis))
        AND NOT EXISTS (SELECT 1 FROM outbox WHERE outbox.run IN (dispatches.run, draft, basis))
    """, before);
            sql.execute("""
    DELETE FROM input_deliveries WHERE made_at < ? AND id NOT IN (
        SELECT MAX(id) FROM input_deliveries WHERE revoked = 0 GROUP BY report, verdict = 'STOPPED')
    """, before);
            sql.execute(
                    "DELETE FROM uploads WHERE state IN ('PUBLISHED', 'UNDONE', 'DISCARDED') AND made_at < ?", before);
            int runs = sql.execute("""
                    DELETE FROM runs WHERE NOT EXISTS (SELECT 1 FROM due_runs WHERE run = runs.id)
                        AND NOT EXISTS (SELECT 1 FROM outbox WHERE run = runs.id)
                        AND NOT EXISTS (SELECT 1 FROM dispatches WHERE runs.id IN (run, draft))
                    """);
            sql.execute("""
    DELETE FROM file_sets WHERE id NOT IN (
        SELECT definitions FROM runs UNION SELECT inputs FROM runs UNION SELECT files FROM editions
        UNION SELECT files FROM input_deliveries UNION SELECT inputs FROM uploads UNION SELECT trial FROM uploads)
    """);
            sql.execute(
                    "DELETE FROM draft_revisions WHERE draft IN (SELECT id FROM drafts WHERE state IN ('LIVE', 'DISCARDED'))");
            String unused = """
                    SELECT digest FROM contents WHERE NOT EXISTS (SELECT 1 FROM file_sets WHERE content = digest)
                        AND NOT EXISTS (SELECT 1 FROM run_outputs WHERE content = digest)
                    AND NOT EXISTS (SELECT 1 FROM draft_revisions WHERE content = digest)
                    """;
            sql.execute("DELETE FROM content_chunks WHERE digest IN (" + unused + ")");
            sql.execute("DELETE FROM contents WHERE digest IN (" + unused + ")");
            return runs;
        });
    }
}
