using System.Collections;
using System.Globalization;
using System.Security.Cryptography;

namespace CodeRules;

/// <summary>
/// The rows of a long list, held by column with no object for a row or a cell. Give them as
/// <see cref="Given.Items"/>, and change no column afterwards.
/// </summary>
/// <param name="count">The number of rows.</param>
/// <param name="columns">The fields, under their exact names.</param>
public sealed class PackedRows(int count, IReadOnlyList<PackedColumn> columns) : IReadOnlyList<IReadOnlyList<Given>>
{
    /// <summary>The log and the trace hold a list of up to so many rows. Of a longer one they hold a digest.</summary>
    public const int MostLogged = 50_000;

    /// <inheritdoc/>
    public int Count => count;

    /// <summary>The fields.</summary>
    public IReadOnlyList<PackedColumn> Columns => columns;

    /// <summary>The SHA-256 of all cells.</summary>
    internal string Digest => field ??= Hash();

    /// <inheritdoc/>
    public IReadOnlyList<Given> this[int index] => (uint)index < (uint)count
        ? [.. columns.Select(column => new Given(column.Name, column.DatumAt(index))).Where(cell => !cell.IsEmpty)]
        : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>A field of numbers; an empty one if there is none of this name.</summary>
    public NumberColumn Numbers(string name) => Find<NumberColumn>(name) ?? new(name, Dimension.None);

    /// <summary>A field of texts; an empty one if there is none of this name.</summary>
    public TextColumn Texts(string name) => Find<TextColumn>(name) ?? new(name);

    /// <inheritdoc/>
    public IEnumerator<IReadOnlyList<Given>> GetEnumerator()
    {
        for (var i = 0; i < count; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private T? Find<T>(string name)
        where T : PackedColumn => columns.OfType<T>().FirstOrDefault(column => column.Name == name);

    private string Hash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var column in columns)
        {
            hash.AppendData(System.Text.Encoding.UTF8.GetBytes(column.Name + "\0"));
            column.WriteTo((bytes, length) => hash.AppendData(bytes, 0, length));
        }

        return string.Concat(hash.GetHashAndReset().Select(one => one.ToString("x2", CultureInfo.InvariantCulture)));
    }
}
