package dev.vigia.rules;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Places;
import java.io.StringReader;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.kie.internal.io.ResourceFactory;

/** Compiles DRL. The same text is compiled only once in a process. */
final class DrlCompiler {
    record Drl(String name, String text) {}

    private static final int MOST_REMEMBERED = 32;
    private static final Map<List<String>, KieBase> COMPILED = new ConcurrentHashMap<>();

    private DrlCompiler() {}

    static KieBase compile(List<Drl> sources) {
        KieBase known = COMPILED.get(sources.stream().map(Drl::text).toList());
        return known != null ? known : compileOnce(sources);
    }

    private static synchronized KieBase compileOnce(List<Drl> sources) {
        if (COMPILED.size() > MOST_REMEMBERED) {
            COMPILED.clear();
        }
        return COMPILED.computeIfAbsent(
                sources.stream().map(Drl::text).toList(), unused -> assemble(packages(sources)));
    }

    private static Collection<KiePackage> packages(List<Drl> sources) {
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder();
        for (Drl source : sources) {
            builder.add(ResourceFactory.newReaderResource(new StringReader(source.text)), ResourceType.DRL);
            if (builder.hasErrors()) {
                throw InputException.all(builder.getErrors().stream()
                        .map(error -> InputException.of(
                                        "error.broken-drl",
                                        error.getMessage().strip().replaceAll("\\s+", " "))
                                .at(place(source, error.getLines())))
                        .toList());
            }
        }
        return builder.getKnowledgePackages();
    }

    private static KieBase assemble(Collection<KiePackage> packages) {
        KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration();
        // Compiling constraints to bytecode in the background costs a short run more than it saves.
        configuration.setOption(ConstraintJittingThresholdOption.get(-1));
        InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(configuration);
        base.addPackages(packages);
        return base;
    }

    private static Message place(Drl source, int[] lines) {
        return lines.length > 0 && lines[0] > 0 ? Places.line(source.name, lines[0]) : Message.verbatim(source.name);
    }
}
