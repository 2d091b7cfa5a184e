namespace CodeRules;

/// <summary>
/// The worst rows so far. The order of all rows is total, so tallies can be filled and merged in any order.
/// </summary>
internal sealed class Tally<TRow>
{
    // Utilisations that share all but the last 22 of their 52 bits agree to about nine digits.
    private const int NoiseBits = 22;

    private readonly Dictionary<string, Candidate> _worst = [];
    private Candidate _governing;
    private Candidate _greatest;
    private Candidate _incomplete;

    public long[] Counts { get; } = new long[(int)Status.Computed + 1];

    public EnvelopeRow<TRow>? Governing => _governing.ToRow();

    public EnvelopeRow<TRow>? Greatest => _greatest.ToRow();

    public EnvelopeRow<TRow>? FirstIncomplete => _incomplete.ToRow();

    public void Add(TRow row, long index, in Verdict verdict, List<Verified> verifications)
    {
        var status = verdict.Status;
        Counts[(int)status]++;
        var level = verdict.Governing is null ? -1 : LevelOf(verdict.Ratio);
        var candidate = new Candidate(row, index, status, verdict.Governing, verdict.Ratio, Rank: 1, level);

        // The statuses are declared from the worst to the best.
        Offer(ref _governing, candidate with { Rank = Counts.Length - (int)status });
        if (!verdict.IsComplete)
        {
            Offer(ref _incomplete, candidate with { Level = 0 });
        }

        if (verdict.Governing is null)
        {
            return;
        }

        Offer(ref _greatest, candidate);
        foreach (var (id, ratio, holds) in verifications)
        {
            OfferWorst(id, new(row, index, status, id, ratio, Rank: holds ? 1 : 2, LevelOf(ratio)));
        }
    }

    public void Merge(Tally<TRow> other)
    {
        for (var i = 0; i < Counts.Length; i++)
        {
            Counts[i] += other.Counts[i];
        }

        Offer(ref _governing, other._governing);
        Offer(ref _greatest, other._greatest);
        Offer(ref _incomplete, other._incomplete);
        foreach (var worst in other._worst)
        {
            OfferWorst(worst.Key, worst.Value);
        }
    }

    public EnvelopeRow<TRow>[] WorstRows() =>
    [
        .. _worst.Values
            .OrderByDescending(worst => worst.Level)
            .ThenBy(worst => worst.Index)
            .ThenBy(worst => worst.Verification, StringComparer.Ordinal)
            .Select(worst => worst.ToRow()!),
    ];

    /// <summary>A whole number that grows with a ratio, and is blind to its round-off.</summary>
    private static long LevelOf(double ratio) =>
        (BitConverter.DoubleToInt64Bits(ratio) + (1L << (NoiseBits - 1))) >> NoiseBits;

    private static void Offer(ref Candidate holder, in Candidate candidate)
    {
        if (candidate.IsWorseThan(holder))
        {
            holder = candidate;
        }
    }

    private void OfferWorst(string id, in Candidate candidate)
    {
        if (!_worst.TryGetValue(id, out var holder) || candidate.IsWorseThan(holder))
        {
            _worst[id] = candidate;
        }
    }

    /// <summary>A row, ordered by its rank, then its level, then its place. Rank 0 stands for no row.</summary>
    private readonly record struct Candidate(
        TRow Row, long Index, Status Status, string? Verification, double Ratio, int Rank, long Level)
    {
        public bool IsWorseThan(in Candidate other)
        {
            if (Rank != other.Rank)
            {
                return Rank > other.Rank;
            }

            return Level != other.Level ? Level > other.Level : Index < other.Index;
        }

        public EnvelopeRow<TRow>? ToRow()
        {
            double? utilisation = Verification is null || double.IsInfinity(Ratio) ? null : Ratio;
            return Rank == 0 ? null : new(Row, Index, Status, Verification, utilisation);
        }
    }
}
