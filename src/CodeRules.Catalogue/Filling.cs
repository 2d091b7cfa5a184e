using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace CodeRules.Catalogue;

/// <summary>Fills a contract's inputs from a catalogue name, in its <c>Fill</c> hook. Without the name nothing happens.</summary>
/// <remarks>
/// <c>fills</c> lists the inputs, parted by commas. <c>h</c> takes the item's value of that symbol, <c>h_0=h</c> takes it under another
/// name, and <c>t_w=t_w|t</c> takes the first that the item has. A value that the item lacks is skipped.
/// </remarks>
public static class Filling
{
    private static readonly ConcurrentDictionary<string, (string Input, string[] Symbols)[]> _lists = new();
    private static readonly ConditionalWeakTable<CatalogueItem, string> _citations = new();

    /// <summary>Fills from a section: see <see cref="SectionTable"/> for its symbols. The contract's <c>finish</c>, if it has one, sets the corners.</summary>
    /// <param name="inputs">The contract's inputs.</param>
    /// <param name="input">The input that holds the name.</param>
    /// <param name="fills">The inputs to fill: <c>h_0=h, b_0=b, t_0=t, A_0=A</c>.</param>
    /// <param name="shapes">The shapes that the check takes. If null, all that have two axes of symmetry.</param>
    /// <returns>The section, or null if none is named or it is refused.</returns>
    public static CatalogueItem? FillSection(this InputFiller inputs, string input, string fills, IReadOnlyList<SectionShape>? shapes = null)
    {
        if (inputs.Text(input) is not { } name)
        {
            return null;
        }

        var section = inputs.FindSection(input, out var error);
        if (section is not null && shapes is null
            && !SectionDimensions.HasTwoAxesOfSymmetry(SectionTable.ShapeOf(section)))
        {
            var fault = $"has the shape {section["shape"].Word}, and this check needs two axes of symmetry";
            return inputs.Fill(input, fills, null, $"{Names.Quote(name)} {fault}");
        }

        if (section is not null && shapes is not null && !shapes.Contains(SectionTable.ShapeOf(section)))
        {
            var words = string.Join(" or ", shapes.Select(SectionTable.WordOf));
            return inputs.Fill(input, fills, null, $"{Names.Quote(name)} does not suit this check, which needs the shape {words}");
        }

        if (section is null)
        {
            return inputs.Fill(input, fills, null, error);
        }

        var asGiven = inputs.AsGiven(section, fills);
        inputs.WarnOfOtherValues(section, asGiven, fills);
        return inputs.Fill(input, fills, asGiven, null);
    }

    /// <summary>The section that an input names, the user's own before the built-in ones; else null, with the reason if one is named.</summary>
    public static CatalogueItem? FindSection(this InputFiller inputs, string input, out string? error)
    {
        error = null;
        if (inputs.Text(input) is not { } name)
        {
            return null;
        }

        var finish = inputs.Declares("finish") && inputs.IsGiven("finish") ? FinishOf(inputs) : null;
        if (inputs.FindOwn(Catalogues.Section, name) is { } own)
        {
            return OwnSections.Complete(own, finish, out error);
        }

        var section = SectionTable.Find(name, out error, finish);
        if (section is null
            && Names.Nearest(inputs.OwnItems(Catalogues.Section).Select(item => item.Name), name, 1) is { } nearest)
        {
            error = Spelling.Unknown(name, "section", nearest, []);
        }

        return section;
    }

    /// <summary>Fills from a steel grade: <c>f_y</c>, <c>f_u</c>, <c>beta_w</c>, <c>s460</c>. Fill the section first.</summary>
    /// <param name="inputs">The contract's inputs.</param>
    /// <param name="input">The input that holds the name.</param>
    /// <param name="fills">The inputs to fill, a strength first: <c>f_yw=f_y</c>. Beyond the table, the user must give that one.</param>
    /// <param name="thickness">The inputs whose greatest is the thickness, parted by commas.</param>
    public static CatalogueItem? FillGrade(this InputFiller inputs, string input, string fills, string thickness) =>
        inputs.Text(input) is null ? null : inputs.FillGrade(input, fills, inputs.Greatest(thickness));

    /// <summary>Fills from a steel grade, for a thickness that is no input. If that is null, the thinnest range is taken and cited as assumed.</summary>
    public static CatalogueItem? FillGrade(this InputFiller inputs, string input, string fills, Value? thickness)
    {
        if (inputs.Text(input) is not { } name)
        {
            return null;
        }

        var (error, finish) = (default(string), (inputs.Declares("finish") ? FinishOf(inputs) : null) ?? Finish.Cold);
        var byProduct = inputs.TableOf(Catalogues.Grade) == ProductStrengths.Table;
        var grade = inputs.FindOwn(Catalogues.Grade, name)
            ?? SteelGrades.Find(name, out error, thickness, finish, byProduct);
        return inputs.FillStrengths(input, fills, grade, error);
    }

    /// <summary>Fills from an aluminium alloy: <c>f_o</c>, <c>f_u</c>, <c>buckling_class</c>, <c>rho_o_haz</c>, <c>rho_u_haz</c>, <c>density</c>.</summary>
    public static CatalogueItem? FillAlloy(this InputFiller inputs, string input, string fills, Value? thickness, SectionShape shape) =>
        inputs.Text(input) is not { } name ? null
        : inputs.FindOwn(Catalogues.Alloy, name) is { } own ? inputs.FillStrengths(input, fills, own, null)
        : inputs.FillStrengths(input, fills, Alloys.Find(name, out var error, thickness, shape), error);

    /// <summary>Fills from a bolt size: <c>d</c>, <c>d_0</c>, <c>A_s</c>.</summary>
    public static CatalogueItem? FillBolt(this InputFiller inputs, string input, string fills) =>
        inputs.Text(input) is not { } name ? null
        : inputs.FindOwn(Catalogues.Bolt, name) is { } own ? inputs.Fill(input, fills, own, null)
        : inputs.Fill(input, fills, Bolts.FindSize(name, out var error), error);

    /// <summary>Fills from a bolt class: <c>f_yb</c>, <c>f_ub</c>, <c>alpha_v</c>.</summary>
    public static CatalogueItem? FillBoltClass(this InputFiller inputs, string input, string fills) =>
        inputs.Text(input) is not { } name ? null
        : inputs.FindOwn(Catalogues.BoltClass, name) is { } own ? inputs.Fill(input, fills, own, null)
        : inputs.Fill(input, fills, Bolts.FindClass(name, out var error), error);

    /// <summary>The greatest of some inputs, parted by commas, or null if none has a value.</summary>
    public static Value? Greatest(this InputFiller inputs, string names)
    {
        var greatest = default(Value?);
        foreach (var (name, _) in Parse(names))
        {
            greatest = inputs.Number(name) is { } value ? Max(value, greatest) : greatest;
        }

        return greatest;
    }

    /// <summary>A thinner wall must not keep the area of the named section, so the properties follow the dimensions that the user gave.</summary>
    private static CatalogueItem AsGiven(this InputFiller inputs, CatalogueItem section, string fills)
    {
        Dictionary<string, Datum>? values = null;
        foreach (var (target, symbols) in Parse(fills))
        {
            if (inputs.IsGiven(target) && inputs.Number(target) is { SI: > 0 } given && section["shape"].Word is not null
                && symbols.FirstOrDefault(section.Values.ContainsKey) is { } symbol && SectionDimensions.Symbols.Contains(symbol))
            {
                (values ??= section.Values.ToDictionary(value => value.Key, value => value.Value))[symbol] = given;
            }
        }

        if (values is null)
        {
            return section;
        }

        var changed = SectionTable.WithProperties(section.Name, section.Source + ", with the given dimensions", values);
        values["h_w"] = section["h_w"];
        return changed;
    }

    /// <summary>
    /// A dimension is held against the named section, and a property against the dimensions that are used.
    /// </summary>
    private static void WarnOfOtherValues(
        this InputFiller inputs, CatalogueItem named, CatalogueItem asGiven, string fills)
    {
        foreach (var (target, symbols) in Parse(fills))
        {
            if (inputs.IsGiven(target) && symbols.FirstOrDefault(named.Values.ContainsKey) is { } symbol)
            {
                inputs.WarnIfOther(target, SectionDimensions.Symbols.Contains(symbol) ? named : asGiven, symbol);
            }
        }

        inputs.WarnIfAbove(asGiven);
    }

    private static Finish? FinishOf(InputFiller inputs) => inputs.Text("finish") switch { "hot" => Finish.Hot, "cold" => Finish.Cold, _ => null };

    private static CatalogueItem? FillStrengths(this InputFiller inputs, string input, string fills, CatalogueItem? material, string? error)
    {
        var (strength, symbols) = Parse(fills)[0];
        return material is not null && material[symbols[0]].Kind == DatumKind.None && !inputs.IsGiven(strength)
            ? inputs.Fill(input, fills, null, $"{material.Name} has no tabulated strength ({material.Source}): give {strength}")
            : inputs.Fill(input, fills, material, error);
    }

    private static CatalogueItem? Fill(this InputFiller inputs, string input, string fills, CatalogueItem? item, string? error)
    {
        if (item is null)
        {
            inputs.Refuse(input, error!, [.. Parse(fills).Select(fill => fill.Input)]);
            return null;
        }

        var source = _citations.GetValue(item, cited => cited.ToString());
        foreach (var (target, symbols) in Parse(fills))
        {
            foreach (var symbol in symbols)
            {
                if (item[symbol] is { Kind: not DatumKind.None } value)
                {
                    inputs.Set(target, value, source);
                    break;
                }
            }
        }

        return item;
    }

    private static (string Input, string[] Symbols)[] Parse(string fills) => _lists.Remember(fills, list =>
    [
        .. list.Replace(" ", "").Split([','], StringSplitOptions.RemoveEmptyEntries).Select(fill => fill.Split('='))
            .Select(sides => (sides[0], sides[sides.Length - 1].Split('|'))),
    ]);
}
