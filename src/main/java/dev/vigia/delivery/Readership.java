package dev.vigia.delivery;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.rules.Audiences;
import dev.vigia.store.Run;
import dev.vigia.store.TrackedAlert;
import java.util.List;

/**
 * What one recipient or account may see. Whatever the rules say, someone at a company sees only that company's
 * statements and alerts.
 *
 * @param audiences folded
 * @param company empty for anyone else
 */
public record Readership(List<String> audiences, String company) {
    public Readership {
        audiences = List.copyOf(audiences);
        if (audiences.contains(Audiences.COMPANY) && company.isEmpty()) {
            throw InputException.of("error.company-not-named");
        }
        if (!company.isEmpty() && !audiences.equals(List.of(Audiences.COMPANY))) {
            throw InputException.of("error.company-needs-its-audience");
        }
    }

    public boolean sees(Run run, Run.Part part) {
        return Audiences.in(part.audiences()).stream().anyMatch(audiences::contains)
                && (company.isEmpty() || (part.name().equals(Audiences.COMPANY) && Names.same(company, run.company())));
    }

    public boolean sees(TrackedAlert alert) {
        return Audiences.in(alert.audience()).stream().anyMatch(audiences::contains)
                && (company.isEmpty() || Names.same(company, alert.company()));
    }
}
