using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace CodeRules.Cases.Documents;

/// <summary>Reads YAML into nodes. Every value stays text, so <c>NO</c> is Norway and <c>8.80</c> keeps its digits. Tags mean nothing.</summary>
internal sealed class YamlNodes(string text, string name)
{
    private readonly Parser _parser = new(new StringReader(text));
    private readonly Dictionary<string, Node> _anchors = [];
    private long _aliased;

    /// <exception cref="CaseFileException">It is not YAML, or is beyond a limit.</exception>
    public Node Read()
    {
        RefuseDeepBrackets();
        try
        {
            var documents = new List<Node>();
            _parser.Consume<Events.StreamStart>();
            while (_parser.TryConsume<Events.DocumentStart>(out _))
            {
                documents.Add(Read(0));
                _parser.Consume<Events.DocumentEnd>();
            }

            documents.RemoveAll(document => document is Scalar { Text: null });
            return documents.Count > 1
                ? throw Refuse(documents[1].Line, "a second YAML document begins here. Put all cases into one list under 'cases'.")
                : documents.FirstOrDefault() ?? new Scalar(1, null);
        }
        catch (YamlException error)
        {
            var line = text.Split('\n').ElementAtOrDefault((int)error.Start.Line - 1) ?? "";
            var hint = line.TrimStart(' ').StartsWith('\t') || error.Message.Contains("tab") ? " Indent with spaces, not tabs." : "";
            throw Refuse((int)error.Start.Line, $"this is not valid YAML. {error.Message.TrimEnd('.')}.{hint}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or FormatException or OverflowException or IndexOutOfRangeException)
        {
            throw Refuse((int)(_parser.Current?.End.Line ?? 1), "this is not valid YAML. Look for a bracket or a quote that is not closed.");
        }
    }

    /// <summary>The scanner looks ahead over open brackets in quadratic time, before any depth can be counted.</summary>
    private void RefuseDeepBrackets()
    {
        var (depth, line) = (0, 1);
        foreach (var c in text)
        {
            depth = c is '[' or '{' ? depth + 1 : c is ']' or '}' ? Math.Max(0, depth - 1) : depth;
            line += c == '\n' ? 1 : 0;
            if (depth > 100 * Limits.Depth)
            {
                throw TooDeep(line);
            }
        }
    }

    private Node Read(int depth)
    {
        var start = _parser.Consume<Events.ParsingEvent>();
        var line = (int)start.Start.Line;
        var node = start switch
        {
            _ when depth >= Limits.Depth => throw TooDeep(line),
            Events.AnchorAlias alias => Expand(alias.Value.Value, line),
            Events.Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new Scalar(line, null),
            Events.Scalar scalar => new Scalar(line, scalar.Value),
            Events.SequenceStart => ReadSequence(line, depth),
            _ => ReadMapping(line, depth),
        };
        if (start is Events.NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor.Value] = node;
        }

        return node;
    }

    private Node Expand(string anchor, int line)
    {
        var node = _anchors.GetValueOrDefault(anchor) ?? throw Refuse(line, $"the alias {Names.Quote(anchor)} names no earlier anchor.");
        return (_aliased += node.Size) <= Limits.AliasedValues ? node : throw Refuse(line, $"aliases expand to more than {Limits.AliasedValues} values.");
    }

    private Sequence ReadSequence(int line, int depth)
    {
        var items = new List<Node>();
        while (!_parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1));
        }

        return new(line, items);
    }

    private Mapping ReadMapping(int line, int depth)
    {
        var (pairs, merged) = (new List<Pair>(), new List<Mapping>());
        while (!_parser.TryConsume<Events.MappingEnd>(out _))
        {
            var key = Read(depth + 1) as Scalar ?? throw Refuse(line, "a key must be a plain name.");
            var value = Read(depth + 1);
            if (key.Text == "<<")
            {
                merged.AddRange(((value as Sequence)?.Items ?? [value]).Select(item => item as Mapping ?? throw Refuse(key.Line, "'<<' merges only mappings.")));
            }
            else
            {
                pairs.Add(new(key.Line, key.Text ?? "", value));
            }
        }

        var taken = merged.Count == 0 ? null : pairs.Select(pair => pair.Key).ToHashSet();
        foreach (var other in merged)
        {
            pairs.AddRange(other.Pairs.Where(pair => !taken!.Contains(pair.Key)));
            taken!.UnionWith(other.Pairs.Select(pair => pair.Key));
        }

        return new(line, pairs);
    }

    private CaseFileException TooDeep(int line) => Refuse(line, $"the file is nested more than {Limits.Depth} levels deep.");

    private CaseFileException Refuse(int line, string cause) => new($"{name}:{line}", cause);
}
