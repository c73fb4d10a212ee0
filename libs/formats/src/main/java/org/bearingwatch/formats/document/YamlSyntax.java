package org.bearingwatch.formats.document;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bearingwatch.formats.text.Messages;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;

/** Reads YAML without constructing objects, so that {@code 010} and {@code no} stay as they were written. */
final class YamlSyntax {
    private static final int MAX_ALIASES = 10_000;
    private static final int MAX_VALUES = 200_000;
    private static final String MERGE_KEY = "<<";
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("[ -]*+(\\w++:)?\u00A0");

    private int values;

    private YamlSyntax() {}

    static Node parse(String text) throws SyntaxException {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(MAX_ALIASES);
        options.setNestingDepthLimit(2 * Node.MAX_DEPTH);
        try {
            Node root = null;
            for (var document : new Yaml(options).composeAll(new StringReader(text))) {
                Node node = new YamlSyntax().node(document, 1);
                if (node instanceof Node.Scalar scalar && scalar.isNull()) {
                    continue;
                }
                if (root != null) {
                    throw new SyntaxException(node.line(), "a second document starts here: a file holds only one");
                }
                root = node;
            }
            if (root == null) {
                throw new SyntaxException(1, "the file is empty");
            }
            return root;
        } catch (MarkedYAMLException e) {
            int line = line(e.getProblemMark());
            throw slipUpTo(line, text).orElseGet(() -> new SyntaxException(line, "not valid YAML: " + explain(e)));
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.codePoints()
                            .takeWhile(c -> c != e.getCodePoint())
                            .filter(c -> c == '\n')
                            .count();
            throw new SyntaxException(
                    line, "holds the control character U+%04X: is it a text file?".formatted(e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw new SyntaxException(0, "not usable as YAML: " + Messages.printable(String.valueOf(e.getMessage())));
        }
    }

    /** The parser notices these only on a later line, and blames that. */
    private static Optional<SyntaxException> slipUpTo(int lastLine, String text) {
        List<String> lines = text.lines().limit(lastLine).toList();
        for (int index = 0; index < lines.size(); index++) {
            if (NO_BREAK_SPACE.matcher(lines.get(index)).lookingAt()) {
                return Optional.of(
                        new SyntaxException(index + 1, "a no-break space stands where only a plain one may"));
            }
            if (lines.get(index).startsWith("//")) {
                return Optional.of(
                        new SyntaxException(index + 1, "a comment starts with # in YAML, and JSON has none"));
            }
        }
        return Optional.empty();
    }

    private static String explain(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        if (problem.contains("(TAB)")) {
            return "a tab stands where only spaces may";
        }
        boolean startedEarlier = e.getContextMark() != null && line(e.getContextMark()) != line(e.getProblemMark());
        return Messages.printable(
                startedEarlier
                        ? "%s, %s that starts on line %d".formatted(problem, e.getContext(), line(e.getContextMark()))
                        : problem);
    }

    private Node node(org.yaml.snakeyaml.nodes.Node source, int depth) throws SyntaxException {
        int line = line(source.getStartMark());
        if (depth > Node.MAX_DEPTH) {
            throw SyntaxException.tooDeep(line);
        }
        if (++values > MAX_VALUES) {
            throw new SyntaxException(line, "more than " + MAX_VALUES + " values, with aliases expanded");
        }
        if (source instanceof MappingNode mapping) {
            return mapping(mapping, depth);
        }
        if (source instanceof SequenceNode sequence) {
            List<Node> items = new ArrayList<>();
            for (var item : sequence.getValue()) {
                items.add(node(item, depth + 1));
            }
            return new Node.Sequence(line, items);
        }
        ScalarNode scalar = (ScalarNode) source;
        return new Node.Scalar(line, scalar.getValue(), !scalar.isPlain());
    }

    private Node mapping(MappingNode source, int depth) throws SyntaxException {
        List<Node.Field> fields = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple tuple : source.getValue()) {
            int line = line(tuple.getKeyNode().getStartMark());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw new SyntaxException(line, "a field's name must be plain text");
            }
            Node value = node(tuple.getValueNode(), depth + 1);
            if (key.getValue().equals(MERGE_KEY)) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else {
                fields.add(new Node.Field(line, key.getValue(), value));
            }
        }
        Set<String> names = fields.stream().map(Node.Field::name).collect(Collectors.toCollection(HashSet::new));
        for (Node template : merged) {
            if (!(template instanceof Node.Mapping defaults)) {
                throw new SyntaxException(template.line(), MERGE_KEY + " takes the alias of a group of fields");
            }
            for (Node.Field field : defaults.fields()) {
                if (names.add(field.name())) {
                    fields.add(field);
                }
            }
        }
        return new Node.Mapping(line(source.getStartMark()), fields);
    }

    private static int line(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }
}
