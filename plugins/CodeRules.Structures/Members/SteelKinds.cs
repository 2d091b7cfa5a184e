using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>Finds the sections and grades that the members of one structure name, each once.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It only reads the catalogue; the parts log what they take.")]
internal sealed class SteelKinds(Calc calc)
{
    /// <summary>The density of steel, in kg/m³.</summary>
    public const double Density = 7850;

    private readonly Dictionary<string, CatalogueItem> _sections = [];
    private readonly Dictionary<(string Section, string Grade), SteelKind> _kinds = [];

    public static double MassPerLength(CatalogueItem section) => section.Number("m")?.SI ?? Density * section["A"].SI;

    /// <summary>For the <c>Fill</c> hook of a contract with the input <c>grade</c>.</summary>
    public static void RefuseUnknownGrade(InputFiller inputs)
    {
        if (inputs.Text("grade") is { } name
            && inputs.FindOwn(Catalogues.Grade, name) is null
            && SteelGrades.Find(name, out var error) is null)
        {
            inputs.Refuse("grade", error!);
        }
    }

    /// <summary>A member whose system lengths are its own length.</summary>
    public DesignedMember Member(string id, string? group, double L, MemberSettings settings)
    {
        var section = settings.Section is null ? null : SectionOf(id, settings.Section);
        var isVerified = settings.IsVerified && section?["shape"].Word is not null;
        return new(id, L, settings)
        {
            Group = group,
            Section = section,
            Steel = isVerified ? KindOf(id, settings, section!) : null,
        };
    }

    public CatalogueItem SectionOf(string member, string name)
    {
        if (_sections.TryGetValue(name, out var known))
        {
            return known;
        }

        var section = calc.FindOwn(Catalogues.Section, name) is { } own
            ? SectionTable.Complete(own, out var error)
            : SectionTable.Find(name, out error);
        return _sections[name] = section ?? throw Refusal(member, $"section {error}");
    }

    private SteelKind KindOf(string member, MemberSettings settings, CatalogueItem section)
    {
        var name = settings.Section!;
        var grade = settings.Grade
            ?? throw Refusal(member, "grade is missing: give it for the member, its group or the whole structure");
        if (!_kinds.TryGetValue((name, grade), out var kind))
        {
            kind = _kinds[(name, grade)] = new(name, section, grade, YieldStrength(member, section, grade));
        }

        return kind;
    }

    private double YieldStrength(string member, CatalogueItem section, string name)
    {
        string? error = null;
        var finish = section["finish"].Word == "hot" ? Finish.Hot : Finish.Cold;
        var grade = calc.FindOwn(Catalogues.Grade, name)
            ?? SteelGrades.Find(name, out error, section.Number("t_max"), finish)
            ?? throw Refusal(member, $"grade {error}");
        return StrengthOf(grade["f_y"])
            ?? throw Refusal(member, $"grade {grade.Name} has no yield strength for {section.Name} ({grade.Source})");
    }

    /// <summary>A grade of the user's own may hold its strength as it was typed.</summary>
    private static double? StrengthOf(Datum f_y)
    {
        if (f_y.Word is { } text && Quantities.TryParse(text, DecimalMark.Unknown, out var size, out var unit, out _))
        {
            return size * unit.Size;
        }

        return f_y.Kind == DatumKind.Number ? f_y.SI : null;
    }

    private Exception Refusal(string member, string text)
    {
        var stop = text.EndsWith("?", StringComparison.Ordinal) ? "" : ".";
        return calc.Invalid("members", $"In member {Names.Quote(member)}, {text}{stop}");
    }
}
