using System.Text;
using System.Text.Json;

namespace CodeRules.Cases.Documents;

/// <summary>Reads JSON, with comments and trailing commas, into nodes.</summary>
internal sealed class JsonNodes(byte[] utf8)
{
    private int _counted;
    private int _line = 1;

    /// <exception cref="CaseFileException">It is not JSON.</exception>
    public static Node Read(string text, string name)
    {
        var utf8 = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(utf8, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = Limits.Depth });
        var nodes = new JsonNodes(utf8);
        try
        {
            reader.Read();
            var root = nodes.Read(ref reader);
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            throw new CaseFileException($"{name}:{error.LineNumber + 1}", "this is not valid JSON. " + error.Message.Split(" LineNumber:")[0]);
        }
        catch (InvalidOperationException)
        {
            throw new CaseFileException($"{name}:{nodes._line}", "a text holds half of a Unicode character.");
        }
    }

    private Node Read(ref Utf8JsonReader reader)
    {
        var line = LineOf(reader.TokenStartIndex);
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                var pairs = new List<Pair>();
                while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
                {
                    var (keyLine, key) = (LineOf(reader.TokenStartIndex), reader.GetString()!);
                    reader.Read();
                    pairs.Add(new(keyLine, key, Read(ref reader)));
                }

                return new Mapping(line, pairs);
            case JsonTokenType.StartArray:
                var items = new List<Node>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    items.Add(Read(ref reader));
                }

                return new Sequence(line, items);
            case JsonTokenType.String or JsonTokenType.Null:
                return new Scalar(line, reader.GetString());
            default:
                return new Scalar(line, Encoding.UTF8.GetString(reader.ValueSpan), reader.TokenType == JsonTokenType.Number);
        }
    }

    private int LineOf(long position)
    {
        _line += utf8.AsSpan(_counted, (int)position - _counted).Count((byte)'\n');
        _counted = (int)position;
        return _line;
    }
}
