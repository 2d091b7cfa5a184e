using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CodeRules.Generators;

/// <summary>Finds what is wrong with a contract, and says what to do about it.</summary>
internal static class Mistakes
{
    public static IEnumerable<Mistake> In(INamedTypeSymbol record, IReadOnlyList<Member> members)
    {
        var partial = record.DeclaringSyntaxReferences.Any(r => r.GetSyntax() is TypeDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.PartialKeyword));
        if (!partial || !record.IsRecord || record.ContainingType is not null || record.IsGenericType)
        {
            yield return Mistake.At(record, 1, $"Declare {record.Name} as a 'partial record' that is neither nested nor generic");
        }

        foreach (var member in members)
        {
            if (In(member, members) is var (number, text))
            {
                yield return Mistake.At(record.GetMembers(member.Property)[0], number, text);
            }
        }
    }

    private static (int Number, string Text)? In(Member member, IReadOnlyList<Member> all)
    {
        var name = member.Property;
        var repeats = all.FirstOrDefault(other => other != member && other.Name == member.Default);
        var closed = all.All(other => other.Kind != MemberKind.Part);
        return member switch
        {
            { Kind: MemberKind.Unsupported } => (2,
                $"Give {name} one of the types of inputs: double, int, bool, string, an enum, an [Inputs] record, an IReadOnlyList of such records, or {MemberReader.QuantityTypes}"),
            { Kind: MemberKind.Part, HasSymbol: true } => (3, $"Remove [Symbol] from {name}: the inputs of {member.ShortTypeName} have their own"),
            { Kind: MemberKind.Part } => null,
            { HasSymbol: false } => (3, $"Give {name} its name in files and formulas, as in [Symbol(\"h_w\")]"),
            _ when !SyntaxFacts.IsValidIdentifier(member.Name) => (4, $"Spell the symbol of {name} with letters, digits and underscores only"),
            _ when all.First(other => other.Name == member.Name) != member => (5, $"Give {name} a symbol of its own: '{member.Name}' is taken"),
            { IsNullable: false, IsRequiredProperty: false, Kind: not (MemberKind.Flag or MemberKind.List) } => (6,
                $"Make {name} 'required', or nullable if it is optional; give a default as [Symbol(..., Default = \"...\")]"),
            { Required: true, Default: not null } => (7, $"Make {name} either required or give it a default, not both"),
            { Kind: MemberKind.Flag, IsNullable: false, Default: not (null or "false") } => (6, $"Make {name} a 'bool?', so that its default can apply"),
            { Description: "" } => (8, $"Describe {name} in a /// <summary>: reports and forms show it"),
            { Kind: MemberKind.Flag or MemberKind.Choice or MemberKind.Text } when member.Bounds.Count > 0 => (9, $"Remove the bounds of {name}: only numbers and lists have any"),
            _ when member.Bounds.GroupBy(bound => bound.Split(' ')[0]).Any(same => same.Count() > 1) => (9, $"Give {name} one lower bound only"),
            _ when closed && member.Needs.FirstOrDefault(need => all.All(other => other.Name != need)) is { } unknown => (10,
                $"Let {name} need only inputs of this record: '{unknown}' is none"),
            { Kind: not MemberKind.Choice } when repeats is not null && repeats.Exponents != member.Exponents => (11,
                $"Let {name} default to an input of its own dimension, not to '{repeats.Name}'"),
            { Kind: MemberKind.Quantity, Default: { } text } when repeats is null && double.TryParse(text, System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out _) => (11,
                $"Give the default of {name} its unit, as in \"{text} {member.Unit}\""),
            { Kind: MemberKind.Choice, Default: { } word } when !member.Words.Any(known => Letters(known) == Letters(word)) => (11,
                $"Let {name} default to one of {string.Join(", ", member.Words)}"),
            { Kind: MemberKind.Flag, Default: not (null or "true" or "false") } when closed && repeats is null => (11, $"Let {name} default to true or false"),
            _ => null,
        };
    }

    private static string Letters(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
