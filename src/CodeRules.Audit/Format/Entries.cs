using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>What the trace, the comparison and the explanation all ask of an entry.</summary>
internal static class Entries
{
    extension(Entry entry)
    {
        /// <summary>Its kind, as a trace spells it.</summary>
        public string Kind => entry switch
        {
            InputEntry => "input",
            ParameterEntry => "parameter",
            StepEntry => "step",
            LookupEntry => "lookup",
            SolvedEntry => "solved",
            ConditionEntry => "condition",
            LimitEntry => "limit",
            RequirementEntry => "requirement",
            VerificationEntry => "verification",
            NotCheckedEntry => "not-checked",
            NoteEntry => "note",
            ProvisionEntry => "provision",
            TableEntry => "table",
            PartEntry => "part",
            _ => "figure",
        };

        /// <summary>The id of a limit, requirement or verification.</summary>
        public string? TestId => (entry as LimitEntry)?.Id ?? (entry as RequirementEntry)?.Id ?? (entry as VerificationEntry)?.Id;

        public Formula? AnyFormula => (entry as StepEntry)?.Formula ?? (entry as TestEntry)?.Formula;
    }
}
