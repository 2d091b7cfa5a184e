using CodeRules.Contracts;
using CodeRules.En1993.Members;
using UnitsNet;

namespace Acme.Trusses;

[Plugin("acme-trusses")]
public sealed class TrussRules : Plugin
{
    public override IEnumerable<Check> Checks => [new TrussCheck()];
}

[Inputs]
public sealed partial record LoadCase
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Load on the apex, downwards.</summary>
    [Symbol("P_Ed")] public required Force Vertical { get; init; }

    /// <summary>Load on the apex, to the right.</summary>
    [Symbol("H_Ed")] public required Force Horizontal { get; init; }
}

/// <summary>Two rafters and a tie, on a pin at the left and a roller at the right.</summary>
[Inputs]
public sealed partial record TrussInput : ICheckInput<TrussResult>
{
    /// <summary>Section of all three bars.</summary>
    [Symbol("section", Catalogue = "section")] public required string Section { get; init; }

    /// <summary>Span.</summary>
    [Symbol("L", Unit = "m"), Positive] public required Length Span { get; init; }

    /// <summary>Height of the apex.</summary>
    [Symbol("f", Unit = "m"), Positive] public required Length Rise { get; init; }

    /// <summary>Load on the apex out of the plane. Nothing verifies it.</summary>
    [Symbol("W_Ed")] public Force? Sideways { get; init; }

    /// <summary>The load cases.</summary>
    [Symbol("loads"), Bounds(Min = 1)] public required IReadOnlyList<LoadCase> Loads { get; init; }
}

public sealed record TrussResult;

internal sealed class TrussCheck : Check<TrussInput.Symbols, TrussResult>
{
    public override CheckInfo Info { get; } = new("acme-trusses/three-bar", "Three-bar truss");

    public override string Example => """
        section: CHS 139.7x5
        L: 6 m
        f: 4 m
        loads:
          - {id: snow, P_Ed: 160 kN, H_Ed: 0 kN}
          - {id: storm, P_Ed: 80 kN, H_Ed: 120 kN}
          - {id: uplift, P_Ed: -16 kN, H_Ed: 0 kN}
        """;

    public override IReadOnlyList<Type> PartInputs { get; } =
        [typeof(FlexuralBucklingInput), typeof(CrossSectionInput)];

    protected override TrussResult Run(Calc calc, TrussInput.Symbols x)
    {
        calc.Clause("1", "Geometry");
        var length = calc.Step("L_r", Sqrt(Square(x.L / 2) + Square(x.f)), "statics", "Length of a rafter", unit: m);
        var k_P = calc.Step("k_P", length / (2 * x.f), "statics", "Compression of a rafter for a unit load downwards");
        var k_H = calc.Step("k_H", length / x.L, "statics", "The same for a unit load to the right");

        calc.Clause("2", "Bars");
        calc.HandOn("loads");
        CheckBar("left", "Left rafter", length, -k_P, k_H);
        var right = CheckBar("right", "Right rafter", length, -k_P, -k_H);
        CheckBar("tie", "Tie", x.L, k_P / (2 * k_H), Exact(0.5));
        right.TakeUtilisation();
        return new();

        CheckedPart CheckBar(string id, string description, Value barLength, Value perVertical, Value perHorizontal)
        {
            string section = x.section;
            var rows = x.loads.Unlogged.Select(
                load => (Name: load.id, Tension: (Force)(perVertical * load.P_Ed + perHorizontal * load.H_Ed)));
            var scan = calc.Scan(rows, row => Bar(section, (Length)barLength, row.Tension));
            return calc.Check(
                id, scan, row => new() { Description = description, Combination = row.Name, IsBrief = id != "tie" });
        }
    }

    private static IInputs Bar(string section, Length length, Force tension) => tension < Force.Zero
        ? new FlexuralBucklingInput
        {
            Section = new() { Name = section }, Grade = "S355", Length = length, Compression = -tension,
        }
        : new CrossSectionInput { Section = new() { Name = section }, Grade = "S355", AxialForce = tension };
}
