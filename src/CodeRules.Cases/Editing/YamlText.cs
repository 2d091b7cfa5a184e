using System.Text.RegularExpressions;
using CodeRules.Cases.Documents;
using YamlDotNet.Core;

namespace CodeRules.Cases.Editing;

/// <summary>Writes an edited case file as YAML, with the comments, blank lines and one-line rows of the text that it was opened from.</summary>
internal sealed partial class YamlText(TextWriter writer, string original)
{
    private readonly Node _was = CaseDocument.Parse(original, "text");
    private readonly Queue<(long Line, string Text)> _remarks = new(Remarks(CaseDocument.Plain(original)).OrderBy(remark => remark.Line));

    public void Write(Mapping document)
    {
        // The page puts a bare list, or a file that was one case, under 'cases'.
        var cases = new Pair(0, "cases", _was as Sequence ?? new(0, [_was]));
        WritePairs(document, new(0, [.. (_was as Mapping)?.Pairs ?? [], cases]), "", "");
        WriteRemarksBefore(int.MaxValue);
    }

    private static IEnumerable<(long Line, string Text)> Remarks(string text)
    {
        for (var scanner = new Scanner(new StringReader(text), skipComments: false); text.Contains('#') && scanner.MoveNext();)
        {
            if (scanner.Current is YamlDotNet.Core.Tokens.Comment comment)
            {
                // With the spaces before it, an input that is commented out can still be commented in.
                var start = text.AsSpan(0, (int)comment.Start.Index).TrimEnd(' ').Length;
                yield return (comment.Start.Line, text[start..(int)comment.End.Index].TrimEnd());
            }
        }

        foreach (var (index, _) in text.TrimEnd().Split('\n').Index().Skip(1).Where(line => string.IsNullOrWhiteSpace(line.Item)))
        {
            yield return (index + 1, "");
        }
    }

    private static Pair? PairOf(Node? node, string key) => (node as Mapping)?.Pairs.Find(pair => pair.Key == key);

    private static string? IdOf(Node node) => (PairOf(node, "id")?.Value as Scalar)?.Text;

    private static bool IsOneLine(Node node, bool hadOneLine) =>
        hadOneLine || node is Scalar or Mapping { Pairs: [] } or Sequence { Items: [] } || PairOf(node, "from") is not null;

    private static string OneLine(Node node) => node switch
    {
        Mapping mapping => $"{{{string.Join(", ", mapping.Pairs.Select(pair => $"{Quoted(pair.Key)}: {OneLine(pair.Value)}"))}}}",
        Sequence sequence => $"[{string.Join(", ", sequence.Items.Select(OneLine))}]",
        _ => ((Scalar)node).Text is { } text ? Quoted(text) : "null",
    };

    private static string Quoted(string text) => Plain().IsMatch(text) && text is not ("null" or "Null" or "NULL")
        ? text
        : $"\"{Escaped().Replace(text, match => match.Value is "\"" or "\\" ? "\\" + match.Value : $"\\u{(int)match.Value[0]:X4}")}\"";

    [GeneratedRegex(@"\A-?[\p{L}\p{N}_$][\p{L}\p{N}_ .*/^+×·°%()-]*(?<! )\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"[""\\\p{Cc}\u00A0\u2028\u2029\uFEFF\uFFFE\uFFFF]")]
    private static partial Regex Escaped();

    private void WritePairs(Mapping mapping, Mapping? was, string indent, string lead)
    {
        foreach (var pair in mapping.Pairs)
        {
            var old = PairOf(was, pair.Key);
            var isOneLine = IsOneLine(pair.Value, old is { Value: Mapping { Pairs: [_, ..] } or Sequence { Items: [_, ..] } } && EndsIn(old.Value, old.Line));
            WriteLine(old?.Line, lead, $"{Quoted(pair.Key)}:{(isOneLine ? " " + OneLine(pair.Value) : "")}");
            lead = indent;
            if (!isOneLine && pair.Value is Mapping inner)
            {
                WritePairs(inner, old?.Value as Mapping, indent + "  ", indent + "  ");
            }
            else if (!isOneLine)
            {
                WriteItems((Sequence)pair.Value, (old?.Value as Sequence)?.Items ?? [], indent + "  ");
            }
        }

        static bool EndsIn(Node node, int line) =>
            (node is Mapping mapping ? mapping.Pairs[^1].Line : ((Sequence)node).Items[^1].Line) == line;
    }

    private void WriteItems(Sequence sequence, List<Node> was, string indent)
    {
        var byId = was.ToLookup(IdOf);
        foreach (var (index, item) in sequence.Items.Index())
        {
            var old = (IdOf(item) is { } id ? byId[id].FirstOrDefault() : null) ?? was.ElementAtOrDefault(index);
            if (item is Mapping mapping && !mapping.Pairs.TrueForAll(pair => IsOneLine(pair.Value, hadOneLine: false)))
            {
                WritePairs(mapping, old as Mapping, indent + "  ", indent + "- ");
            }
            else
            {
                WriteLine(old?.Line, indent + "- ", OneLine(item));
            }
        }
    }

    private void WriteLine(int? oldLine, string lead, string text)
    {
        WriteRemarksBefore(oldLine ?? 0);
        var hasComment = _remarks.TryPeek(out var next) && next.Line == oldLine && next.Text is [' ', ..];
        writer.WriteLine(lead + text + (hasComment ? _remarks.Dequeue().Text : ""));
    }

    private void WriteRemarksBefore(int line)
    {
        while (_remarks.TryPeek(out var next) && next.Line < line)
        {
            writer.WriteLine(_remarks.Dequeue().Text);
        }
    }
}
