using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Turns the rows of an envelope into runs of a check.</summary>
internal interface IRowSource<in TRow>
{
    /// <summary>Runs a row for its verdict alone.</summary>
    void Run(Execution execution, TRow row);

    Calculation Logged(TRow row, string id);
}

/// <summary>Rows that become typed inputs.</summary>
internal sealed record TypedRows<TRow>(Caller Caller, Func<TRow, IInputs> InputOf) : IRowSource<TRow>
{
    public void Run(Execution execution, TRow row) => Caller.Run(execution, InputOf(row), Detail.Verdict);

    public Calculation Logged(TRow row, string id) => Caller.Logged(InputOf(row), id).Calculation;
}

/// <summary>Rows that become cases, with their inputs by name.</summary>
internal sealed record NamedRows<TRow>(
    PluginVersions Plugins, RunContext Context, Func<TRow, Case> CaseOf) : IRowSource<TRow>
{
    public void Run(Execution execution, TRow row)
    {
        var named = CaseOf(row);
        execution.Run(Plugins.Bind(named), Context, Detail.Verdict, named);
    }

    public Calculation Logged(TRow row, string id)
    {
        var named = CaseOf(row);
        return Execution.Logged(Plugins.Bind(named), Context, named, named.Id).Calculation;
    }
}
