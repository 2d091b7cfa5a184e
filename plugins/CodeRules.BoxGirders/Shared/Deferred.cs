using System.Collections;

namespace CodeRules.BoxGirders;

/// <summary>A list that is filled when it is first read, so that a batch which wants only verdicts does not pay for it.</summary>
internal sealed class Deferred<T>(IEnumerable<T> items) : IReadOnlyList<T>
{
    private readonly Lazy<IReadOnlyList<T>> _items = new(() => items.ToArray());

    public int Count => _items.Value.Count;

    public T this[int index] => _items.Value[index];

    public IEnumerator<T> GetEnumerator() => _items.Value.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
