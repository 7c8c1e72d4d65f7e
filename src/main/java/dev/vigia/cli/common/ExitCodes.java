package dev.vigia.cli.common;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.service.inputcheck.InputStoppedException;
import dev.vigia.store.StoreException;

/** The codes with which a command that fails ends. */
public final class ExitCodes {
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 1;

    private ExitCodes() {}

    /** Prints the problem, and returns its code. */
    public static int failed(Exception problem, Terminal terminal) {
        if (problem instanceof InputException
                || problem instanceof InputStoppedException
                || problem instanceof DeclinedException) {
            terminal.fail(Message.about(problem));
            return BAD_INPUT;
        }
        if (problem instanceof StoreException) {
            terminal.fail(Message.about(problem));
            return FAILED;
        }
        terminal.fail(Message.of("error.unexpected"));
        problem.printStackTrace(terminal.err());
        return FAILED;
    }
}
