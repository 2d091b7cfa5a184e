using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace CodeRules.Annexes.Yaml;

/// <summary>A part of an annex's file, which knows its line. Every value stays text, so <c>NO</c> is Norway.</summary>
internal sealed class Section(YamlNode node, string file)
{
    private const int Deepest = 20;

    public string Text => node is YamlScalarNode { Value.Length: > 0 } scalar ? scalar.Value!.Trim() : throw Fault("a single value is expected here");

    /// <summary>The items of a list; or itself, so that a list of one needs no dash.</summary>
    public IEnumerable<Section> Items => node is YamlSequenceNode list ? list.Select(item => new Section(item, file)) : [this];

    public IEnumerable<(string Key, Section Value)> Pairs => node is YamlMappingNode mapping
        ? mapping.Select(pair => (new Section(pair.Key, file).Text, new Section(pair.Value, file)))
        : throw Fault("lines of the form 'name: value' are expected here");

    public Section? this[string key] => Pairs.FirstOrDefault(pair => pair.Key == key).Value;

    /// <exception cref="FormatException">It is not one YAML document.</exception>
    public static Section Parse(string yaml, string file)
    {
        var stream = new YamlStream();
        try
        {
            RefuseRecursion(new Parser(new StringReader(yaml)));
            stream.Load(new StringReader(yaml));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            throw new FormatException($"{file}:{(error as YamlException)?.Start.Line ?? 1}: this is not valid YAML for an annex. {error.Message}");
        }

        return stream.Documents is [var only] ? new(only.RootNode, file) : throw new FormatException($"{file} must hold one YAML document");
    }

    public Section Required(string key) => this[key] ?? throw Fault($"'{key}' is missing");

    /// <summary>Refuses any other key, since a misspelt 'when' would make a value hold always.</summary>
    public Section Only(params string[] keys)
    {
        foreach (var (key, value) in Pairs.Where(pair => !keys.Contains(pair.Key)))
        {
            throw value.Fault($"{Names.Quote(key)} is no key here, which takes {string.Join(", ", keys)}");
        }

        return this;
    }

    /// <summary>Adds the line to the message of what an annex refuses.</summary>
    public void Try(Func<Annex> add)
    {
        try
        {
            add();
        }
        catch (FormatException error) when (!error.Message.StartsWith(file + ":", StringComparison.Ordinal))
        {
            throw Fault(error.Message);
        }
    }

    public FormatException Fault(string cause) => new($"{file}:{node.Start.Line}: {cause}");

    // An alias can name its own ancestor, and either that or deep nesting would overflow the stack.
    private static void RefuseRecursion(Parser parser)
    {
        for (var depth = 0; parser.MoveNext(); depth += parser.Current!.NestingIncrease)
        {
            if (depth > Deepest || parser.Current is YamlDotNet.Core.Events.AnchorAlias)
            {
                var cause = depth > Deepest ? "It is nested too deeply." : "Write the value out in place of an alias.";
                throw new YamlException(parser.Current!.Start, parser.Current.End, cause);
            }
        }
    }
}
