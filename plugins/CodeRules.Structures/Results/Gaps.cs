namespace CodeRules.Structures;

/// <summary>What is given and cannot be verified. One gap keeps the structure from passing.</summary>
internal sealed class Gaps
{
    private readonly List<(string Id, string Word, string Text)> _gaps = [];

    /// <param name="id">The item, as <see cref="ResultNames"/> writes it.</param>
    /// <param name="word">The kind of gap. The first of an id is its result <c>gap.ID</c>.</param>
    /// <param name="text">What is wrong and what to do, with no full stop. Ids with one text share a message.</param>
    public void Add(string id, string word, string text) => _gaps.Add((id, word, text));

    /// <summary>Takes the gaps of the members that are to be verified.</summary>
    public void AddOf(IEnumerable<MemberScan> scans)
    {
        foreach (var scan in scans.Where(scan => scan.Member.Settings.IsVerified))
        {
            if (scan.Member.Steel is null)
            {
                const string Text = "A member has no section with dimensions: give one, or give verify: false";
                Add(scan.Member.Id, "section", Text);
            }

            _gaps.AddRange(scan.Gaps.Select(gap => (scan.Member.Id, gap.Word, gap.Text)));
        }
    }

    /// <summary>
    /// Logs the gaps and their number. Call it after the parts, so that an invalid one stays invalid.
    /// </summary>
    /// <returns>The word of each id.</returns>
    public Dictionary<string, string> Log(Calc calc)
    {
        calc.Clause("", "What cannot be verified", ProjectRule);
        var words = new Dictionary<string, string>(StringComparer.Ordinal);
        var rows = new List<Datum[]>();
        foreach (var (id, word, text) in _gaps.Where(gap => !words.ContainsKey(gap.Id)))
        {
            using var scope = calc.Scope(id);
            calc.SolvedText("gap", word, "going through what is given", text);
            words[id] = word;
            rows.Add([id, word]);
        }

        if (rows.Count > 0)
        {
            calc.Table("gap_list", "Gaps", [new("id"), new("gap")], rows);
        }

        foreach (var ofWord in _gaps.GroupBy(gap => gap.Word))
        {
            var sentences = ofWord.GroupBy(gap => gap.Text, gap => gap.Id)
                .Select(ids => $"{ids.Key} ({Lists.Named([.. ids.Distinct()])})");
            calc.Incomplete($"gap-{ofWord.Key}", string.Join(". ", sentences));
        }

        var gaps = calc.Solved("gaps", words.Count, "counting", "Items that are given and cannot be verified");
        calc.Limit("gaps", gaps <= 0, null, "Everything that is given can be verified");
        return words;
    }
}
