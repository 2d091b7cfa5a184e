using CodeRules.Reports.Model;
using static CodeRules.Reports.Html.HtmlBuffer;

namespace CodeRules.Reports.Html;

/// <summary>The markup of a symbol, in the pieces that stand before and after the prefix of its chapter's ids.</summary>
internal sealed class SymbolMarkup
{
    public const string LinkOpen = "<a href=\"#";

    private SymbolMarkup(Symbol symbol)
    {
        var (shape, letters, subscript) = (symbol.Shape, Escaped(symbol.Shape.Base), Escaped(symbol.Shape.Subscript));
        Attributes = $"{symbol.Anchor}\" data-name=\"{Escaped(symbol.Name)}\"";
        var inText = (shape.IsWord ? letters : $"<var{(shape.HasBar ? " class=\"bar\"" : "")}>{letters}</var>")
            + (subscript.Length == 0 ? "" : $"<sub>{subscript}</sub>");
        InText = symbol.Anchor is null ? inText : $"{Attributes}>{inText}</a>";

        // Browsers follow no link on a MathML element, but they do follow an HTML link inside a token.
        var (open, close) = shape.IsWord ? ("<mtext>", "</mtext>")
            : shape.HasBar ? ("<mover accent=\"true\"><mi>", "</mi><mo>¯</mo></mover>") : ("<mi>", "</mi>");
        var rest = $"{Attributes}>{(shape.IsWord || shape.Base.Length == 1 ? letters : Apart(shape.Base))}</a>{close}";
        (RaisedOpen, RaisedRest) = ("<msubsup>" + open + LinkOpen, $"{rest}<mtext>{subscript}</mtext>");
        (Open, Rest) = subscript.Length == 0 ? (open + LinkOpen, rest) : ("<msub>" + open + LinkOpen, RaisedRest + "</msub>");
    }

    /// <summary>The end of an id or a link's target, and the value's name.</summary>
    public string Attributes { get; }

    /// <summary>As HTML: what follows the prefix, or all of it if the symbol does not link.</summary>
    public string InText { get; }

    public string Open { get; }

    public string Rest { get; }

    /// <summary>As <see cref="Open"/>, for a symbol with a subscript that an exponent follows.</summary>
    public string RaisedOpen { get; }

    public string RaisedRest { get; }

    public static SymbolMarkup Of(Symbol symbol) => symbol.Markup ??= new(symbol);

    /// <summary>MathML sets a letter in italics only where it stands alone.</summary>
    private static string Apart(string letters) => string.Concat(letters.Select(letter => $"<span>{Escaped(letter.ToString())}</span>"));
}
