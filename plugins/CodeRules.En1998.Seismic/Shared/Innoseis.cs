namespace CodeRules.En1998.Seismic;

/// <summary>The publication that proposes the dissipative systems, and what every check that rests on it says.</summary>
internal static class Innoseis
{
    public const string Book = "I. Vayas (ed.), Innovative anti-seismic devices and systems (INNOSEIS), ECCS 2017, Bulgarian edition";

    private const string Proposed = " pre-normative: proposed for EN 1998-1, and not part of it.";

    /// <summary>The basics of a pre-normative check, to be completed by <c>with</c>.</summary>
    public static CheckInfo Info(string name, string title, int chapter) => new("en1998/" + name, title)
    {
        Standard = "INNOSEIS proposal for EN 1998-1",
        Edition = "2017",
        Standing = Standing.PreNormative,
        Sources = [$"{Book}, chapter {Numbers.Format(chapter)}"],
    };

    /// <summary>Opens the calculation of a pre-normative check, whose standing a report shows above the verdict.</summary>
    public static void Declare(Calc calc)
    {
        calc.Clause("", "Basis");
        calc.Note("These rules are" + Proposed);
    }

    /// <summary>Opens the calculation of a check of the standard in which the user chose a pre-normative option.</summary>
    public static void Declare(Calc calc, string subject)
    {
        calc.Clause("", "Basis");
        calc.PreNormative();
        calc.Warn(subject + Proposed);
    }

    /// <summary>Opens the calculation of an anti-seismic device in the sense of EN 15129.</summary>
    public static void DeclareDevice(Calc calc)
    {
        Declare(calc);
        calc.Warn("The device needs type tests to EN 15129 before it is used. No result here replaces them.");
    }
}
