using System.Collections;
using CodeRules.Contracts;

namespace CodeRules;

/// <summary>The rows of a list input, as formulas see them. A cell enters the log when it is first read, as <c>storeys.2.z</c>.</summary>
/// <typeparam name="TSymbols">The symbols of one row.</typeparam>
public readonly struct Rows<TSymbols> : IReadOnlyList<TSymbols>
    where TSymbols : struct, ISymbols<TSymbols>
{
    private readonly InputRow? _rows;

    internal Rows(InputRow? rows) => _rows = rows;

    /// <inheritdoc/>
    public int Count => _rows?.Packed?.Count ?? _rows?.Count ?? 0;

    /// <summary>The same rows with no log entries, for a numerical method or a sketch.</summary>
    public Rows<TSymbols> Unlogged => new(_rows?.Untraced());

    /// <inheritdoc/>
    public TSymbols this[int index]
    {
        get
        {
            var (cells, at) = (uint)index < (uint)Count
                ? _rows!.Locate(index)
                : throw new ArgumentOutOfRangeException(nameof(index));
            return default(TSymbols).Over(cells, at);
        }
    }

    /// <summary>The rows by column, with no log entries: the fast way through a list of millions.</summary>
    public PackedRows ToPacked() => _rows is null ? new(0, []) : _rows.Packed ?? PackedLists.Pack(_rows);

    /// <summary>What qualifies the names of a row: its <c>id</c> if it has one, else its number from 1.</summary>
    public string KeyOf(int index) => _rows!.KeyOf(index);

    /// <inheritdoc/>
    public IEnumerator<TSymbols> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
