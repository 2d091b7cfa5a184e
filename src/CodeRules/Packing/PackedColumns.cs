namespace CodeRules;

/// <summary>One field of <see cref="PackedRows"/>. A cell is empty until it is set.</summary>
public abstract class PackedColumn
{
    private protected PackedColumn(string name) => Name = name;

    /// <summary>The name of the field.</summary>
    public string Name { get; }

    /// <summary>A cell, or nothing.</summary>
    public abstract Datum DatumAt(int row);

    internal abstract void WriteTo(Action<byte[], int> write);
}

/// <summary>Numbers in SI units. An empty cell is NaN.</summary>
/// <param name="name">The name of the field.</param>
/// <param name="dimension">The dimension of its numbers.</param>
public sealed class NumberColumn(string name, Dimension dimension) : PackedColumn(name)
{
    private readonly Chunks<double> _sizes = new(double.NaN);

    /// <summary>The dimension of its numbers.</summary>
    public Dimension Dimension => dimension;

    /// <summary>The size in a row.</summary>
    public double this[int row]
    {
        get => _sizes[row];
        set => _sizes[row] = value;
    }

    /// <inheritdoc/>
    public override Datum DatumAt(int row) => double.IsNaN(this[row]) ? default : new Datum(this[row], dimension);

    internal override void WriteTo(Action<byte[], int> write) => _sizes.WriteTo(write);
}

/// <summary>Texts, of which each is held once. A cell holds the code of its text, and 0 if it is empty.</summary>
/// <param name="name">The name of the field.</param>
public sealed class TextColumn(string name) : PackedColumn(name)
{
    private readonly Chunks<int> _cells = new(0);
    private readonly List<string> _texts = [""];
    private readonly Dictionary<string, int> _codes = new(StringComparer.Ordinal) { [""] = 0 };

    /// <summary>The texts by their codes. The first is empty.</summary>
    public IReadOnlyList<string> Texts => _texts;

    /// <summary>The code in a row.</summary>
    public int this[int row]
    {
        get => _cells[row];
        set => _cells[row] = value;
    }

    /// <summary>The code of a text, which is added if it is new.</summary>
    public int Add(string text)
    {
        text = text.Trim();
        if (!_codes.TryGetValue(text, out var code))
        {
            code = _codes[text] = _texts.Count;
            _texts.Add(text);
        }

        return code;
    }

    /// <inheritdoc/>
    public override Datum DatumAt(int row) => this[row] == 0 ? default : new Datum(_texts[this[row]]);

    internal override void WriteTo(Action<byte[], int> write)
    {
        var bytes = System.Text.Encoding.UTF8.GetBytes(string.Join("\0", _texts));
        write(bytes, bytes.Length);
        _cells.WriteTo(write);
    }
}
