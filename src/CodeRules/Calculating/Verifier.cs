using CodeRules.Log;

namespace CodeRules;

/// <summary>One verification of a run with no log.</summary>
internal readonly record struct Verified(string Id, double Ratio, bool Holds);

/// <summary>
/// Makes the verdict of one run from its limits, requirements, verifications and parts, and accounts for its actions.
/// </summary>
internal sealed class Verifier(Recorder recorder)
{
    private Verdict _verdict;

    // The marks of the actions that have reached the verdict, or are named as left out.
    private ulong _accounted;

    public Verdict Verdict => _verdict;

    /// <summary>The ids of what was left out, in a run that keeps its values and no log.</summary>
    public List<string> NotCheckedIds { get; } = [];

    /// <summary>If set, it takes each verification.</summary>
    public List<Verified>? Seen { get; set; }

    public void Reset()
    {
        _verdict = default;
        _accounted = 0;
        NotCheckedIds.Clear();
        Seen = null;
    }

    public void Invalidate() => _verdict.IsInvalid = true;

    /// <summary>Accounts for an action that is too small to count.</summary>
    public void Neglect(in Value action) => _accounted |= action.Actions;

    public bool Limit(Frame frame, in Label label, in Condition condition, string? advice)
    {
        var holds = frame.Sound(condition, label.Name);
        if (frame.ValuesOnly)
        {
            return holds;
        }

        _accounted |= condition.Actions;
        _verdict.IsOutside |= !holds;
        if (recorder.Journal is { } journal)
        {
            journal.Add(new LimitEntry
            {
                Id = frame.Qualify(label.Name), Formula = condition.Formula, Holds = holds, Advice = advice,
                Clause = frame.Clause, Scope = frame.Scope, Reference = label.Reference,
                Description = label.Description,
                Evidence = frame.OrClause(label.Evidence),
            });
        }
        else if (!holds)
        {
            recorder.Warnings.Add(Reasons.Outside(label.Description ?? label.Name, null, advice));
        }

        return holds;
    }

    public bool Require(Frame frame, in Label label, in Condition condition)
    {
        var holds = frame.Sound(condition, label.Name);
        if (frame.ValuesOnly)
        {
            return holds;
        }

        _accounted |= condition.Actions;
        if (!holds)
        {
            _verdict.AddUnmet(frame.Qualify(label.Name));
        }

        if (recorder.Journal is { } journal)
        {
            journal.Add(new RequirementEntry
            {
                Id = frame.Qualify(label.Name), Formula = condition.Formula, Holds = holds,
                Clause = frame.Clause, Scope = frame.Scope, Reference = label.Reference,
                Description = label.Description,
                Evidence = frame.OrClause(label.Evidence),
            });
        }
        else if (!holds)
        {
            recorder.Warnings.Add(Reasons.NotMet(label.Description ?? frame.Qualify(label.Name)));
        }

        return holds;
    }

    public void Verify(Frame frame, in Label label, in Value demand, in Value resistance)
    {
        if (frame.ValuesOnly)
        {
            return;
        }

        var condition = demand <= resistance;
        frame.Sound(condition, label.Name);
        if (demand.Size < 0)
        {
            var text = $"The demand of {frame.Qualify(label.Name)} is negative: {demand}.";
            throw new Halt(text) { EndsOutsideRange = true, Fault = Fault.NegativeDemand };
        }

        var resists = resistance.Size > 0;
        var ratio = resists ? Math.Abs(demand.Size / resistance.Size) : double.PositiveInfinity;
        if (resists && double.IsInfinity(ratio))
        {
            throw frame.Unworkable(label.Name, null);
        }

        _accounted |= condition.Actions;
        if (frame.Inner is not null && resists)
        {
            frame.Inner.AddRatio(label, demand / resistance);
            return;
        }

        if (!resists)
        {
            condition &= resistance > 0;
        }

        var id = frame.Inner is null ? frame.Qualify(label.Name) : frame.Inner.Fail();
        _verdict.Add(id, ratio, condition.IsTrue);
        Seen?.Add(new(id, ratio, condition.IsTrue));
        recorder.Journal?.Add(new VerificationEntry
        {
            Id = id, Formula = condition.Formula, Holds = condition.IsTrue, Utilisation = resists ? ratio : null,
            Clause = frame.Clause, Scope = frame.Scope, Reference = label.Reference, Description = label.Description,
            Evidence = frame.OrClause(label.Evidence),
        });
    }

    public void AddPart(Frame frame, string id, in Verdict part, string? combination)
    {
        _verdict.AddPart(id, part, combination);
        if (part.Governing is not null)
        {
            _accounted |= frame.HandedOn;
            Seen?.Add(new(id, part.Ratio, !part.HasFailed));
        }
    }

    /// <summary>Logs what is left out. With a gap, the result is incomplete.</summary>
    public void NotChecked(Frame frame, string id, string? description, string needs, Gap? gap)
    {
        if (frame.ValuesOnly)
        {
            return;
        }

        _accounted |= gap?.Marks ?? 0;
        if (frame.Execution.Context.Covers(id))
        {
            return;
        }

        _verdict.NotChecked++;
        _verdict.HasGap |= gap is not null;
        if (recorder.Journal is { } journal)
        {
            journal.Add(new NotCheckedEntry
            {
                Id = frame.Qualify(id), Needs = Gap.Split(needs), IsGap = gap is not null, Given = gap?.Given ?? [],
                Clause = frame.Clause, Scope = frame.Scope, Description = description,
            });
            return;
        }

        if (frame.Detail == Detail.Values)
        {
            NotCheckedIds.Add(frame.Qualify(id));
        }

        if (gap is not null)
        {
            recorder.Warnings.Add(Reasons.Incomplete(description ?? frame.Qualify(id), gap.Given, Gap.Split(needs)));
        }
    }

    /// <summary>Names what was given and has reached no verification, limit or requirement.</summary>
    /// <param name="frame">The case's own check, at its end.</param>
    /// <param name="leftOut">What was given and is no input at all.</param>
    public void Close(Frame frame, IReadOnlyList<string> leftOut)
    {
        if (ActionMarks.Unaccounted(frame.Inputs, _accounted) is { } unverified)
        {
            frame.Calc.Clause("", "Given and not verified");
            NotChecked(frame, NotCheckedEntry.ActionsId, "Actions that no verification takes", "", unverified);
        }

        if (leftOut.Count > 0)
        {
            frame.Calc.Clause("", "Given and not verified");
            NotChecked(frame, NotCheckedEntry.LeftOutId, "Data that no input takes", "", new(leftOut, 0));
        }

        if (frame.Execution.Context.Lacks is { } lacks)
        {
            frame.Calc.Clause("", "Given and not verified");
            NotChecked(frame, "rest", lacks, "", new([], 0));
        }
    }
}
