namespace CodeRules.En1993.Members;

/// <summary>The class of a section and its resistance to each action alone.</summary>
internal readonly struct Resistances
{
    /// <summary>The class under the given actions.</summary>
    public Value Class { get; init; }

    /// <summary>The class that W_y is for: that under the actions if M_y is among them, else under M_y alone.</summary>
    public Value class_W_y { get; init; }

    public Value epsilon { get; init; }

    /// <summary>
    /// The effective area. It and the resistances below are absent where no effective section is covered.
    /// </summary>
    public Value? A_eff { get; init; }

    public EffectiveArea Effective { get; init; }

    public EffectiveModuli EffectiveModuli { get; init; }

    public Value f_d { get; init; }

    public Value N_pl_Rd { get; init; }

    public Value N_t_Rd { get; init; }

    /// <summary>The area that resists compression.</summary>
    public Value? A_c { get; init; }

    public Value? N_c_Rd { get; init; }

    /// <summary>The section moduli that the classes allow.</summary>
    public OptionalAxes W { get; init; }

    /// <summary>The resistances to bending; of an angle, about u and v.</summary>
    public OptionalAxes M_c_Rd { get; init; }

    /// <summary>The shear areas along y and along z.</summary>
    public Axes A_v { get; init; }

    /// <summary>The resistances to shear along y and along z.</summary>
    public Axes V_pl_Rd { get; init; }

    /// <summary>Whether it is a circular tube of class 4, of which only the resistance to tension holds.</summary>
    public bool IsShell { get; init; }
}
