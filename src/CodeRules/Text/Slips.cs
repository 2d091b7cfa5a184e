namespace CodeRules;

/// <summary>Tells a slip of the fingers from the name of something else. A wrong hint is worse than none.</summary>
internal static class Slips
{
    private const int ShortestWord = 3;
    private const int LongWord = 8;

    private static readonly char[] _gaps = ['_', ',', ' '];

    /// <summary>Whether the typed name may be the known one, badly typed.</summary>
    public static bool MayBeMisspelt(string known, string typed)
    {
        var knownKey = Names.Normalise(known);
        var typedKey = Names.Normalise(typed);
        if (knownKey == typedKey)
        {
            return true;
        }

        if (known.Contains('_') || knownKey.Length == 1)
        {
            return IsSameSymbol(known, typed);
        }

        var distance = Names.Distance(knownKey, typedKey);
        if (typedKey.Length < ShortestWord)
        {
            return distance == 1 && knownKey.FirstOrDefault() == typedKey[0];
        }

        return typedKey.Length >= LongWord || distance <= typedKey.Length / 3;
    }

    /// <summary>Whether the typed symbol is the known one without some subscripts: My or M_Ed for M_y_Ed.</summary>
    public static bool LacksSubscripts(string known, string typed)
    {
        var pieces = PiecesOf(known);
        var rest = string.Concat(PiecesOf(typed));
        if (pieces.Length < 2 || !rest.StartsWith(pieces[0], StringComparison.Ordinal))
        {
            return false;
        }

        foreach (var piece in pieces)
        {
            if (rest.StartsWith(piece, StringComparison.Ordinal))
            {
                rest = rest.Substring(piece.Length);
            }
        }

        return rest.Length == 0;
    }

    private static bool IsSameSymbol(string known, string typed)
    {
        var knownPieces = Array.ConvertAll(PiecesOf(known), Names.Normalise);
        var typedPieces = Array.ConvertAll(PiecesOf(typed), Names.Normalise);
        if (knownPieces.Length == typedPieces.Length)
        {
            return knownPieces.Zip(typedPieces, IsSamePiece).All(isSame => isSame);
        }

        return IsSamePiece(string.Concat(knownPieces), string.Concat(typedPieces), isWord: false)
            || (knownPieces.All(IsWord) && IsSamePiece(string.Concat(knownPieces), string.Concat(typedPieces)));
    }

    private static bool IsSamePiece(string known, string typed) => IsSamePiece(known, typed, IsWord(known));

    /// <summary>
    /// A word may have any one slip. A short piece may only have a letter twice, or two letters swapped.
    /// </summary>
    private static bool IsSamePiece(string known, string typed, bool isWord)
    {
        var distance = Names.Distance(known, typed);
        if (distance == 0 || isWord)
        {
            return distance <= (known.Length >= LongWord ? 2 : 1);
        }

        var isDoubled = Enumerable.Range(0, known.Length)
            .Any(i => char.IsLetter(known[i]) && known.Insert(i, known[i].ToString()) == typed);
        var isSwapped = distance == 1 && known.OrderBy(c => c).SequenceEqual(typed.OrderBy(c => c));
        return isDoubled || isSwapped;
    }

    /// <summary>Zeta and beta, or phi and chi, differ in one letter and are different symbols.</summary>
    private static bool IsWord(string piece) =>
        piece.Length > ShortestWord && !char.IsDigit(piece[piece.Length - 1]) && piece is not ("beta" or "zeta");

    private static string[] PiecesOf(string name) => name.Split(_gaps, StringSplitOptions.RemoveEmptyEntries);
}
