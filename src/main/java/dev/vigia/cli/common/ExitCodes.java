package dev.vigia.cli.common;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.service.inputcheck.InputStoppedException;
import dev.vigia.store.StoreException;
import java.io.PrintWriter;

/** The codes with which a command that fails ends. */
public final class ExitCodes {
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 1;

    private ExitCodes() {}

    /** Prints the problem, and returns its code. */
    public static int failed(Exception problem, PrintWriter err) {
        if (problem instanceof InputException
                || problem instanceof InputStoppedException
                || problem instanceof DeclinedException) {
            String.valueOf(problem.getMessage()).lines().forEach(line -> err.println("vigia: " + line));
            return BAD_INPUT;
        }
        if (problem instanceof StoreException) {
            err.println("vigia: " + problem.getMessage());
            return FAILED;
        }
        err.println("vigia: an unexpected error occurred. Please report it with the lines below.");
        problem.printStackTrace(err);
        return FAILED;
    }
}
