namespace CodeRules.Cases.Exports;

/// <summary>The sheets in which one program describes a model and its forces.</summary>
/// <param name="Program">The program or the format.</param>
/// <param name="MemberSheets">The names of the sheet that lists the members.</param>
/// <param name="ForceSheets">The names of the sheets of forces.</param>
/// <param name="ReadMembers">Reads the members with their sections.</param>
internal sealed record ModelBook(
    string Program, string[] MemberSheets, string[] ForceSheets, Action<ExportBook, ModelSections> ReadMembers)
{
    /// <summary>Reads which combinations are for serviceability; null if the workbook does not tell.</summary>
    public Action<ExportBook, Export>? ReadTypes { get; init; }

    /// <summary>The program whose workbook this is, or null.</summary>
    public static ModelBook? Of(ExportBook book) => Array.Find(
        [CsiModel.Etabs, CsiModel.Sap2000, SafModel.Book],
        kind => book.Has(kind.ForceSheets) || book.Has(kind.MemberSheets));
}
