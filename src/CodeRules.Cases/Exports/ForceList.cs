namespace CodeRules.Cases.Exports;

/// <summary>One row of forces, in SI units. A text that it lacks is empty, and a number NaN.</summary>
internal sealed class ForceLine
{
    public string Member { get; set; } = "";

    public string Combination { get; set; } = "";

    public string Case { get; set; } = "";

    /// <summary>A name that may be a case or a combination.</summary>
    public string Load { get; set; } = "";

    public string Step { get; set; } = "";

    public double X { get; set; }

    /// <summary>The place as a share of the member's length.</summary>
    public double Share { get; set; }

    /// <summary>In the order of <see cref="ForceList.Forces"/>.</summary>
    public double[] Forces { get; private init; } = new double[ForceList.Forces.Length];

    /// <summary>Says what the name in <see cref="Load"/> is, if it has one.</summary>
    public void Tell(bool isCombination)
    {
        if (Load.Length > 0)
        {
            Combination = isCombination ? Load : "";
            Case = isCombination ? "" : Load;
            Load = "";
        }
    }

    public ForceLine Copy() => new()
    {
        Member = Member, Combination = Combination, Case = Case, Load = Load, Step = Step, X = X, Share = Share,
        Forces = [.. Forces],
    };
}

/// <summary>Gathers the rows of forces in the fields that specs/formats/exports.md gives them.</summary>
internal sealed class ForceList
{
    private readonly TextColumn[] _texts = Array.ConvertAll(Texts, name => new TextColumn(name));
    private readonly (string? Text, int Code)[] _last = new (string?, int)[Texts.Length];
    private readonly NumberColumn[] _numbers =
    [
        new("x", Units.m.Dimension), new("x_rel", Dimension.None),
        .. Forces.Select((name, i) => new NumberColumn(name, DimensionOf(i))),
    ];

    public static string[] Loads { get; } = ["combination", "case", "load"];

    public static string[] Texts { get; } = ["member", .. Loads, "step"];

    public static string[] Places { get; } = ["x", "x_rel"];

    public static string[] Forces { get; } = ["N", "V_y", "V_z", "T", "M_y", "M_z"];

    public static string[] Fields { get; } = [.. Texts, .. Places, .. Forces];

    public int Count { get; private set; }

    public static Dimension DimensionOf(int force) => force < 3 ? Units.kN.Dimension : Units.kNm.Dimension;

    public void Add(ForceLine line)
    {
        Set(0, line.Member);
        Set(1, line.Combination);
        Set(2, line.Case);
        Set(3, line.Load);
        Set(4, line.Step);
        Set(0, line.X);
        Set(1, line.Share);
        for (var i = 0; i < Forces.Length; i++)
        {
            // An empty cell is zero too, and a column of them takes no memory. A list that is printed keeps its zeros.
            if (line.Forces[i] != 0 || Count <= PackedRows.MostLogged)
            {
                Set(Places.Length + i, line.Forces[i]);
            }
        }

        Count++;
    }

    public PackedRows ToRows() => new(Count, [.. _texts, .. _numbers]);

    private void Set(int field, string text)
    {
        if (text.Length > 0)
        {
            if (!ReferenceEquals(text, _last[field].Text))
            {
                _last[field] = (text, _texts[field].Add(text));
            }

            _texts[field][Count] = _last[field].Code;
        }
    }

    private void Set(int field, double size)
    {
        if (!double.IsNaN(size))
        {
            _numbers[field][Count] = size;
        }
    }
}
