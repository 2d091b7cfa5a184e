namespace CodeRules;

/// <summary>An array that grows without being copied. A stretch that is never set takes no memory.</summary>
internal sealed class Chunks<T>(T empty)
    where T : struct
{
    private const int Bits = 15;
    private const int Length = 1 << Bits;
    private const int FirstLength = 64;

    private T[]?[] _chunks = [];

    public T this[int index]
    {
        get => Find(index) is { } chunk ? chunk[index % Length] : empty;
        set => (Find(index) ?? Grow(index))[index % Length] = value;
    }

    /// <summary>Gives the bytes of each stretch, after its number.</summary>
    public void WriteTo(Action<byte[], int> write)
    {
        byte[] bytes = [];
        for (var i = 0; i < _chunks.Length; i++)
        {
            if (_chunks[i] is { } chunk)
            {
                var count = Buffer.ByteLength(chunk);
                bytes = bytes.Length < count ? new byte[count] : bytes;
                Buffer.BlockCopy(chunk, 0, bytes, 0, count);
                write(BitConverter.GetBytes(i), sizeof(int));
                write(bytes, count);
            }
        }
    }

    private T[]? Find(int index)
    {
        var chunks = _chunks;
        var chunk = (uint)(index >> Bits) < (uint)chunks.Length ? chunks[index >> Bits] : null;
        return index % Length < chunk?.Length ? chunk : null;
    }

    /// <summary>Only the first stretch starts small, for the sake of short lists.</summary>
    private T[] Grow(int index)
    {
        var place = index >> Bits;
        if (place >= _chunks.Length)
        {
            Array.Resize(ref _chunks, 2 * place + 1);
        }

        var old = _chunks[place] ?? [];
        var chunk = new T[Math.Min(Length, Math.Max(FirstLength, 2 * Math.Min(index, Length)))];
        old.CopyTo(chunk, 0);
        chunk.AsSpan(old.Length).Fill(empty);
        return _chunks[place] = chunk;
    }
}
