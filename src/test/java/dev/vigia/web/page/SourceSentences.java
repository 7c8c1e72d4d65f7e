package dev.vigia.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Collects the English sentences that source files put together, with {0}, {1} and so on for the parts that vary. */
final class SourceSentences extends TreeScanner<Void, Void> {
    private static final String VARIES = "{}";
    private static final Pattern NOT_FOR_USERS = Pattern.compile(
            "Illegal.*|Unchecked.*|Assertion.*|LOG\\..*|Pattern\\..*|Words\\..*|.*\\.matches|(Set|List|Map)\\.of");

    private final Set<String> sentences = new LinkedHashSet<>();

    private SourceSentences() {}

    static Set<String> in(List<Path> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        SourceSentences found = new SourceSentences();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                found.scan(unit, null);
            }
        }
        return found.sentences;
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        if (tree instanceof AnnotationTree
                || (tree instanceof NewClassTree made
                        && NOT_FOR_USERS
                                .matcher(made.getIdentifier().toString())
                                .matches())
                || (tree instanceof MethodInvocationTree call
                        && NOT_FOR_USERS
                                .matcher(call.getMethodSelect().toString())
                                .matches())) {
            return null;
        }
        if (tree instanceof ExpressionTree text
                && (text.getKind() == Tree.Kind.PLUS || text.getKind() == Tree.Kind.STRING_LITERAL)) {
            spellings(text).stream()
                    .flatMap(spelling -> Stream.of(spelling.split("\\. |(?<=\\?) |\\.$|\n")))
                    .map(sentence -> sentence.replaceAll("(\\{})+", VARIES).strip())
                    .map(sentence -> sentence.replaceFirst("^\\{} ?(?=[A-Z])", ""))
                    .forEach(sentence -> sentences.add(numbered(sentence)));
            return null;
        }
        return super.scan(tree, null);
    }

    /** Returns each text that an expression can give. */
    private List<String> spellings(ExpressionTree tree) {
        if (tree instanceof LiteralTree literal) {
            return List.of(literal.getValue() instanceof String text ? text : VARIES);
        }
        if (tree instanceof ParenthesizedTree inner) {
            return spellings(inner.getExpression());
        }
        if (tree instanceof ConditionalExpressionTree choice) {
            return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                    .flatMap(branch -> spellings(branch).stream())
                    .toList();
        }
        if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            List<String> ends = spellings(sum.getRightOperand());
            return spellings(sum.getLeftOperand()).stream()
                    .flatMap(start -> ends.stream().map(end -> start + end))
                    .toList();
        }
        scan(tree, null);
        return List.of(VARIES);
    }

    private static String numbered(String sentence) {
        AtomicInteger next = new AtomicInteger();
        return Pattern.compile("\\{}").matcher(sentence).replaceAll(place -> "{" + next.getAndIncrement() + "}");
    }
}
