using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>Breaks an equation into rows that fit: between its parts if that is enough, else at the outermost signs within them.</summary>
internal sealed class LineBreaker
{
    /// <summary>What cannot be broken, such as a stacked fraction, takes at most this part of a line, to leave room for signs and brackets.</summary>
    public const double WidestPiece = 0.85;

    private const int Glued = 1_000_000;

    private readonly List<(MathNode Node, int Cost)> _pieces = [];
    private readonly Setting _setting;
    private readonly double _room;
    private int _nextCost = Glued;

    private LineBreaker(Setting setting, double room) => (_setting, _room) = (setting, room);

    /// <summary>The last part is the result, which stays on the row before it where it can.</summary>
    public static MathNode[] Break(MathNode[] parts, Setting setting, double room)
    {
        var whole = new Row(Rank.Or, parts);
        if (setting.Measure(whole) <= room)
        {
            return [whole];
        }

        var rows = new List<MathNode>(parts.Length);
        for (var i = 0; i < parts.Length; i++)
        {
            if (i > 0 && i == parts.Length - 1 && setting.Measure(rows[rows.Count - 1]) + setting.Measure(parts[i]) <= room)
            {
                rows[rows.Count - 1] = new Row(Rank.Or, rows[rows.Count - 1], parts[i]);
            }
            else if (setting.Measure(parts[i]) <= room)
            {
                rows.Add(parts[i]);
            }
            else
            {
                new LineBreaker(setting, room).Fill(parts[i], rows);
            }
        }

        return [.. rows];
    }

    private void Fill(MathNode part, List<MathNode> rows)
    {
        Open(part, 0);
        for (var start = 0; start < _pieces.Count;)
        {
            MathNode[] indent = start == 0 ? [] : [Tokens.Gap, Tokens.Gap];
            var end = EndOfRow(start, _room - indent.Sum(_setting.Measure));
            rows.Add(new Row(Rank.Or, [.. indent, .. _pieces.GetRange(start, end - start).Select(piece => piece.Node)]));
            start = end;
        }
    }

    /// <summary>The cheapest break that fits, where a row that is too empty costs more than any depth of brackets.</summary>
    private int EndOfRow(int start, double room)
    {
        var (best, least, width) = (start + 1, int.MaxValue, 0.0);
        for (var end = start + 1; end <= _pieces.Count && (width += _setting.Measure(_pieces[end - 1].Node)) <= room; end++)
        {
            var cost = end == _pieces.Count ? -1 : _pieces[end].Cost + (width < room * _setting.LeastFill ? Glued / 2 : 0);
            (best, least) = cost <= least ? (end, cost) : (best, least);
        }

        return best;
    }

    private void Open(MathNode node, int depth)
    {
        switch (_setting.Measure(node) > _room / 2 ? node : null)
        {
            case Row row:
                foreach (var item in row.Items)
                {
                    Open(item, depth + 1);
                }

                break;
            case Fenced { Open: "(" } fenced:
                var kind = fenced.IsTall ? TokenKind.TallBracket : TokenKind.Bracket;
                Add(new Token(kind, fenced.Open), depth);
                Open(fenced.Body, depth + 1);
                Add(new Token(kind, fenced.Close), depth);
                break;
            case Power power:
                Open(power.Base, depth);
                var (last, cost) = _pieces[_pieces.Count - 1];
                _pieces[_pieces.Count - 1] = (new Power(last, power.Exponent), cost);
                break;
            default:
                Add(node, depth);
                break;
        }
    }

    private void Add(MathNode node, int depth)
    {
        var kind = (node as Token)?.Kind;
        _pieces.Add((node, kind is TokenKind.Operator or TokenKind.Relation or TokenKind.Connective ? depth : _nextCost));
        _nextCost = kind == TokenKind.Separator ? depth : Glued;
    }
}
