using System.Diagnostics.CodeAnalysis;
using Symbols = CodeRules.Structures.ImportedStructureInput.Symbols;

namespace CodeRules.Structures;

/// <summary>Puts each member together: from the model, then its group, then its own row.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It only gathers the inputs; the results show what it took.")]
internal sealed class ImportedMembers(Calc calc, Symbols x)
{
    private readonly SteelKinds _kinds = new(calc);
    private readonly RowIndex _groups = new(x.groups.Unlogged.Select(row => row.id));
    private readonly Dictionary<string, string?> _sections = [];
    private readonly List<string> _unknownSections = [];
    private readonly List<string> _unknownMaterials = [];
    private readonly List<string> _replacedMaterials = [];

    /// <summary>The members of the model that have no length, and so cannot be verified.</summary>
    public List<string> WithoutLength { get; } = [];

    /// <summary>Those of the model first.</summary>
    public List<DesignedMember> Gather()
    {
        var model = x.model.Unlogged;
        var own = x.members.Unlogged;
        var modelIndex = new RowIndex(model.Select(row => row.id));
        var ownIndex = new RowIndex(own.Select(row => row.id));
        var ids = modelIndex.Ids.Union(ownIndex.Ids).ToList();
        if (ids.Count > ImportedStructureInput.MostMembers)
        {
            throw calc.Invalid("members", "model and members hold over 20,000 members. Check the structure in parts.");
        }

        var members = ids.ConvertAll(id => Member(
            id,
            modelIndex.Find(id) is { } modelled ? model[modelled] : null,
            ownIndex.Find(id) is { } listed ? own[listed] : null));
        var used = new RowIndex(model.Select(row => row.group).Concat(own.Select(row => row.group)).Distinct());
        if (_groups.Ids.FirstOrDefault(id => used.Find(id) is null) is { } idle)
        {
            var unknown = used.Unknown(idle, "group of a member");
            throw calc.Invalid("groups", $"groups {unknown}{(unknown.Last() == '?' ? "" : ".")}");
        }

        Warn(_unknownSections, "These sections of the model are not known. Give each a section under groups");
        Warn(_unknownMaterials, "These materials of the model are no known grade. Give grade for the steel ones");
        Warn(_replacedMaterials, $"These materials of the model are no known grade, and are taken as {x.grade}");
        return [.. members.OfType<DesignedMember>()];
    }

    private DesignedMember? Member(string id, ModelMember.Symbols? modelled, ImportedMember.Symbols? own)
    {
        var group = own?.group ?? modelled?.group;
        var settings = new MemberSettings();
        if (_groups.Find(group) is { } place)
        {
            settings = settings.With(x.groups.Unlogged[place].Design);
        }

        if (own is { } row)
        {
            settings = settings.With(row.Design);
        }

        if ((own?.L ?? modelled?.L) is not { } L)
        {
            WithoutLength.AddRange(settings.IsVerified ? [id] : []);
            return null;
        }

        if (modelled is { } described)
        {
            settings = WithModel(settings, described);
        }

        return _kinds.Member(id, group, L.SI, settings with { Grade = settings.Grade ?? x.grade });
    }

    /// <summary>The model's section and material fill what the user leaves out, if they are known.</summary>
    private MemberSettings WithModel(MemberSettings settings, ModelMember.Symbols row)
    {
        var section = settings.Section ?? KnownSection(row.section);
        var grade = settings.Grade ?? KnownGrade(row.material);
        if (section is null)
        {
            _unknownSections.AddRange(settings.IsVerified ? [row.group ?? "no name"] : []);
            return settings;
        }

        if (grade is null && settings.IsVerified)
        {
            (x.grade is null ? _unknownMaterials : _replacedMaterials).Add(row.material ?? "no name");
        }

        return (grade ?? x.grade) is null ? settings with { Section = null } : settings with
        {
            Section = section,
            Grade = grade,
        };
    }

    /// <summary>A name may be followed by a vertical bar and its standard, which may tell the finish.</summary>
    private string? KnownSection(string? name)
    {
        if (name is null)
        {
            return null;
        }

        if (!_sections.TryGetValue(name, out var known))
        {
            known = _sections[name] = Array.Find([name, name.Split('|')[0].Trim()], IsSection);
        }

        return known;
    }

    private bool IsSection(string name) => calc.FindOwn(Catalogues.Section, name) is { } own
        ? SectionTable.Complete(own, out _) is not null
        : SectionTable.Find(name, out _) is not null;

    private string? KnownGrade(string? material)
    {
        var name = material?.Split('|')[0].Trim() ?? "";
        return (calc.FindOwn(Catalogues.Grade, name) ?? SteelGrades.Find(name, out _)) is null ? null : name;
    }

    private void Warn(List<string> names, string text)
    {
        if (names.Count > 0)
        {
            calc.Warn($"{text}: {Lists.Named([.. names.Distinct()])}.");
        }
    }
}
