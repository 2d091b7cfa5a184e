using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>A FUSEIS beam splice with welded plates.</summary>
[Inputs]
public sealed partial record FuseisWeldedSpliceInput : ICheckInput<FuseisWeldedSpliceResult>
{
    /// <summary>The plates, the bars and the actions.</summary>
    public required FuseisSplice Splice { get; init; }

    /// <summary>Ductility class.</summary>
    [Symbol("ductility_class", Default = "dch")] public DuctilityClass? DuctilityClass { get; init; }

    /// <summary>Whether the frame is so flexible that it acts as an inverted pendulum.</summary>
    [Symbol("inverted_pendulum")] public bool InvertedPendulum { get; init; }

    /// <summary>Ultimate strain of the flange plate, as a ratio.</summary>
    [Symbol("epsilon_u", Default = "0.11"), Bounds(Above = 0, Below = 1)] public double? UltimateStrain { get; init; }

    /// <summary>Axial force in the beam, of either sign.</summary>
    [Symbol("N_Ed", Default = "0 kN")] public Force? AxialForce { get; init; }

    /// <summary>Greatest sagging moment from a test or a section analysis. It replaces M_max_pos.</summary>
    [Symbol("M_test_pos"), Positive] public Torque? TestedSaggingMoment { get; init; }

    /// <summary>Greatest hogging moment from a test or a section analysis. It replaces M_max_neg.</summary>
    [Symbol("M_test_neg"), Positive] public Torque? TestedHoggingMoment { get; init; }

    /// <summary>Resistance of the flange plate's welds on one side of the cut.</summary>
    [Symbol("N_w_Rd"), Positive] public Force? WeldResistance { get; init; }
}
