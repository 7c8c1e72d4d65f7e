package dev.vigia.web.setup;

import dev.vigia.editing.SettingsProposal;
import dev.vigia.web.http.WebRequest;
import java.util.Optional;

/**
 * Reads back a form of settings. Each field comes with the value that the page showed, and only those that the person
 * changed are written, so a page that has been open for long undoes nobody's work.
 */
record SettingsForm(WebRequest request) {
    /** Returns what was typed in the field, if it is not what the page showed. Ticked boxes make a list with commas. */
    Optional<String> changed(String field) {
        return Optional.of(WebRequest.remark(
                        field,
                        String.join(
                                ", ",
                                request.http().formParams(field).stream()
                                        .filter(text -> !text.isEmpty())
                                        .toList())))
                .filter(typed -> request.http().formParam(field) != null && !typed.equals(shown(field)));
    }

    /** Returns what the page showed in the field. */
    String shown(String field) {
        return request.remark("was-" + field);
    }

    /** Returns the number or key that follows the name of the pressed button, as in "remove:3". */
    Optional<String> pressed(String button) {
        String pressed = request.field("do");
        return pressed.equals(button) || pressed.startsWith(button + ":")
                ? Optional.of(pressed.substring(Math.min(pressed.length(), button.length() + 1)))
                : Optional.empty();
    }

    /** Goes to the review if that was asked for and there is a draft, and otherwise back to {@code page}. */
    void finish(SettingsProposal saved, String page) {
        if (saved.draft().isEmpty()) {
            request.done(page, "unchanged");
        } else if (pressed("review").isPresent()) {
            request.goTo("/drafts/" + saved.draft().get().id() + "/review");
        } else {
            request.done(page, "drafted");
        }
    }
}
