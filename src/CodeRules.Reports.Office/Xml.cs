using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text;

namespace CodeRules.Reports;

/// <summary>Builds XML from interpolated strings. A string in a hole is always escaped, so no text can become markup.</summary>
internal sealed class Xml
{
    private readonly StringBuilder _text = new();

    /// <summary>Adds markup, whose attributes stand in single quotes here and in double quotes in the file.</summary>
    public Xml Add([InterpolatedStringHandlerArgument("")] Markup markup) => markup.Target;

    public override string ToString() => _text.ToString();

    [InterpolatedStringHandler]
    public readonly struct Markup
    {
        private readonly StringBuilder _text;

        public Markup(int literalLength, int formattedCount, Xml target) => (Target, _text) = (target, target._text);

        public Xml Target { get; }

        public void AppendLiteral(string markup) => _text.Append(markup).Replace('\'', '"', _text.Length - markup.Length, markup.Length);

        public void AppendFormatted(string? text) => _text.Append(SecurityElement.Escape(text));

        public void AppendFormatted(long number) => _text.Append(CultureInfo.InvariantCulture, $"{number}");

        public void AppendFormatted(Xml inner) => _text.Append(inner._text);
    }
}
